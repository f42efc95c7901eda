// SPDX-License-Identifier: GPL-2.0-only
/*
 * The icon row and the static indicator.
 */
#include <sched.h>

#include "cases.h"

static void has_icons_in_sysfs(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct board *board = panel->board;
	struct image *picture = panel_draw_noise(panel);
	unsigned int width = glass_read(board)->width;

	check_str(attr_read(board, "icons"), "");
	attr_write(board, "icons", "0,3-5,%u\n", width - 1);
	panel_wait_icons(panel, format("0,3,4,5,%u", width - 1));
	check_str(attr_read(board, "icons"), format("0,3-5,%u", width - 1));
	panel_check(panel, picture);
	check_eq(attr_try_write(board, "icons", "%u", width), -EINVAL);

	picture = panel_draw_noise(panel);
	panel_wait_icons(panel, format("0,3,4,5,%u", width - 1));

	attr_write(board, "icons", "\n");
	panel_wait_icons(panel, "");
	panel_check(panel, picture);
}

static void has_icons_in_the_framebuffer(const void *name)
{
	struct panel *panel = panel_plug(name);

	check(!attr_exists(panel->board, "icons"));
	panel_check(panel, panel_clear(panel));
	panel_draw_noise(panel);
	panel_draw_noise(panel);
}

static void set_led(const char *label, const char *file, const char *value)
{
	file_write(format("/sys/class/leds/%s/%s", label, file), value);
}

static void has_leds(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct board *board = panel->board;
	struct image *picture = panel_draw_noise(panel);

	panel_wait_icons(panel, "40");
	set_led("lcd::mail", "brightness", "1");
	panel_wait_icons(panel, "5,40");
	check_str(attr_read(board, "icons"), "5,40");
	set_led("lcd::lit", "brightness", "0");
	set_led("lcd::mail", "brightness", "0");
	panel_wait_icons(panel, "");

	/* A trigger sets the LED from a timer, and still runs at the unplug. */
	set_led("lcd::mail", "trigger", "heartbeat");
	panel_wait_icons(panel, "5");
	panel_wait_icons(panel, "");
	panel_wait_icons(panel, "5");
	panel_check(panel, picture);
}

/* A real-time writer is back before the kernel's worker has applied the change. */
static void led_reads_back_at_once(const void *name)
{
	const struct sched_param urgent = { .sched_priority = 1 };
	struct panel *panel = panel_plug(name);
	int i;

	check_eq(sched_setscheduler(0, SCHED_FIFO, &urgent), 0);
	for (i = 1; i <= 4; i++) {
		set_led("lcd::mail", "brightness", i % 2 ? "1" : "0");
		check_eq(atoi(file_read("/sys/class/leds/lcd::mail/brightness")), i % 2);
	}

	attr_write(panel->board, "icons", "5");
	check_str(file_read("/sys/class/leds/lcd::mail/brightness"), "1");
}

static void indicator_is_an_led(const void *name)
{
	struct panel *panel = panel_plug(name);

	set_led("lcd::busy", "brightness", "1");
	glass_wait_output(panel->board, SIM_INDICATOR, 0,
			  panel_is(panel, "s1d153") ? SIM_BLINK : SIM_ON);
	set_led("lcd::busy", "brightness", "0");
	glass_wait_output(panel->board, SIM_INDICATOR, 0, SIM_OFF);
}

static void check_indicator(struct panel *panel, const char *word, enum sim_output_state look)
{
	struct board *board = panel->board;
	struct image *picture = panel_draw_noise(panel);

	attr_write(board, "indicator", "%s\n", word);
	check_str(attr_read(board, "indicator"), word);
	glass_wait_output(board, SIM_INDICATOR, 0, look);

	fbdev_blank(panel->fb, true);
	glass_wait_lit(board, false);
	panel_check_registers(panel, format("sleep=1 standby=%d indicator=%d", look != SIM_OFF,
					    look));
	glass_wait_output(board, SIM_INDICATOR, 0, look);
	fbdev_blank(panel->fb, false);
	panel_wait(panel, picture);
	check_eq(board_register(board, "indicator"), look);
}

static void has_an_indicator(const void *name)
{
	struct panel *panel = panel_plug(name);

	check_str(attr_read(panel->board, "indicator"), "off");
	if (!panel_is(panel, "s1d153")) {
		check_indicator(panel, "fast", SIM_BLINK_FAST);
		check_indicator(panel, "on", SIM_ON);
	}
	check_indicator(panel, "off", SIM_OFF);
	check_indicator(panel, "slow", SIM_BLINK);
}

static void indicator_changes_while_blank(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct image *picture = panel_draw_noise(panel);

	fbdev_blank(panel->fb, true);
	attr_write(panel->board, "indicator", "slow");
	board_wait_register(panel->board, "standby", 1);
	attr_write(panel->board, "indicator", "off");
	board_wait_register(panel->board, "standby", 0);
	check_eq(board_register(panel->board, "sleep"), 1);
	fbdev_blank(panel->fb, false);
	panel_wait(panel, picture);
}

void output_cases(void)
{
	static const char *const with_indicator[] = {
		"leds-s1d10605", "leds-s1d15300", "leds-s1d15705",
	};
	unsigned int i;

	panel_each(FULL, has_icons_in_sysfs, "sysfs sets the icon row");
	panel_each("odd-binary-", has_icons_in_sysfs, "icons keep their numbers when rotated");
	panel_each("icon-row-", has_icons_in_the_framebuffer, "the icon row is the glass's last");
	panel_each("splc501c", has_an_indicator, "the indicator blinks at the right rates");
	panel_each("leds-", has_leds, "icons are LEDs that take a trigger");
	panel_each("leds-", led_reads_back_at_once, "an LED reads back what was just written");
	for (i = 0; i < ARRAY_SIZE(with_indicator); i++) {
		panel_each(with_indicator[i], indicator_is_an_led, "the indicator is an LED");
		panel_each(with_indicator[i], has_an_indicator, "the indicator outlasts blanking");
		panel_each(with_indicator[i], indicator_changes_while_blank,
			   "the indicator switches between sleep and standby");
	}
}
