// SPDX-License-Identifier: GPL-2.0-only
/*
 * Probes that must wait for a provider, or that fail halfway.
 */
#include "power.h"

static const struct {
	const char *device;
	const char *property;
} providers[] = {
	{ "gpio", "dc-gpios" },
	{ "supply", "vdd-supply" },
	{ "backlight", "backlight" },
	{ "adc", "io-channels" },
	{ "clock", "pwms" },
	{ "clock", "clocks" },
};

static void check_nothing_left(struct board *board)
{
	static const char *const leftovers[] = {
		"driver", "contrast", "drm", "graphics/fb*", "leds/*", "hwmon/*",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(leftovers); i++)
		if (file_match(format("%s/%s", board->device, leftovers[i])))
			fail("%s is left behind", leftovers[i]);

	check(!file_exists("/dev/lcd"));
	check(!file_match("/sys/kernel/debug/epson-lcd/*"));
	check(!strstr(file_read("/sys/kernel/debug/gpio"), "|dc"));
	check_eq(board_register(board, "supply"), 0);
	check_eq(board_register(board, "backlight"), 0);
}

static void wait_bound(struct board *board)
{
	u64 deadline = 0;

	while (!board_bound(board))
		if (!keep_waiting(&deadline))
			fail("the display stays unbound");
}

static void defer_for(const char *name, unsigned int late)
{
	struct board *board = board_plug_empty(name);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(providers); i++)
		if (i != late && dt_has(board, providers[i].property))
			board_control(board, "add %s", providers[i].device);

	check(!board_attach(board));
	sleep_ms(100);
	check_nothing_left(board);
	check_eq(board_counter(board, "bytes"), 0);
	check(strstr(file_read("/sys/kernel/debug/devices_deferred"), providers[late].property));

	board_control(board, "add %s", providers[late].device);
	wait_bound(board);
	glass_wait_lit(board, true);
	board_unplug(board);
}

static void waits_for_every_provider(const void *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(providers); i++)
		if (dt_has(board_find(name), providers[i].property))
			defer_for(name, i);
}

static void check_failing(const char *name, const char *provider, const char *message)
{
	struct board *board = board_prepare(name);

	board_control(board, "fail-%s 1", provider);
	check(!board_attach(board));
	klog_expect(message);
	check_nothing_left(board);
	check_eq(board_counter(board, "bytes"), 0);

	board_bind(board);
	scene_show(scene_open(board));
}

static void fails_with_its_supply(const void *name)
{
	check_failing(name, "supply", "vdd-supply");
}

static void fails_with_its_clock(const void *name)
{
	check_failing(name, "clock", "display clock");
}

/* A line's first write is the one that makes it an output. */
static void fails_with_each_line(const void *name)
{
	struct board *board = board_prepare(name);
	unsigned int line;

	/* The last round fails a write of the start, which the driver must hear of. */
	need_gpio_errors(board);
	for (line = 1;; line++) {
		board_control(board, "fail-gpio %u", line);
		if (line == 1 ? board_attach(board) : !board_try_bind(board))
			break;
		check_nothing_left(board);
		check_eq(board_counter(board, "bytes"), 0);
	}

	check_range(line - 1, dt_has(board, "reg") ? 2 : 8, 13);
	check_eq(klog_count("cannot get .*-gpios"), line - 1);
	scene_show(scene_open(board));
}

void probe_cases(void)
{
	for_boards("full-", waits_for_every_provider,
		   "the probe waits for each provider, and names it");
	for_boards("full-", fails_with_its_supply, "a supply that fails leaves nothing behind");
	for_boards("full-clocked-", fails_with_its_clock,
		   "a clock that fails leaves nothing behind");
	for_boards("full-", fails_with_each_line, "a GPIO that fails leaves nothing behind");
}
