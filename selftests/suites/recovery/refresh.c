// SPDX-License-Identifier: GPL-2.0-only
/*
 * The periodic refresh.
 */
#include <sys/mount.h>

#include "recovery.h"

#define PERIOD_MS	500
#define SCRAMBLES	6
#define FLIPS		4
#define TRACING		"/sys/kernel/tracing"

static void set_refresh(struct board *board, unsigned int ms)
{
	attr_write(board, "refresh_interval_ms", "%u", ms);
}

/* Runs one round, and leaves the refresh off. */
static void refresh_once(struct board *board)
{
	long long before = attr_number(board, "counters/refreshes");

	set_refresh(board, PERIOD_MS);
	sleep_ms(PERIOD_MS * 3 / 2);
	set_refresh(board, 0);
	check_eq(attr_number(board, "counters/refreshes"), before + 1);
}

static void heals_scrambles(const void *name)
{
	struct scene *scene = scene_decorated(name);
	struct board *board = scene->board;
	struct look healthy = look_take(board);
	int i;

	/* The backlight is on throughout, and a scrambled display may be dark. */
	board_expect(board, "backlight-order");
	for (i = 0; i < SCRAMBLES; i++) {
		board_control(board, "scramble %u", random_u32());
		check(strcmp(look_take(board).registers, healthy.registers));
		set_refresh(board, PERIOD_MS);
		sleep_ms(2 * PERIOD_MS);
		set_refresh(board, 0);
		look_check(board, healthy);
	}

	board_expect(board, "none");
	scene_show(scene);
}

/* Noise in the refresh itself is the worst case: most of a period has to pass. */
static void heals_flipped_bits(const void *name)
{
	struct board *board = scene_decorated(name)->board;
	struct look healthy = look_take(board);
	unsigned int commands, i;

	board_control(board, "clear");
	refresh_once(board);
	commands = board_counter(board, "command_bytes");

	board_expect(board, "*");
	for (i = 0; i < FLIPS; i++) {
		/* The registers come first, and that is where one bit does most harm. */
		board_control(board, "flip %u %lu", 1 + random_below(commands),
			      BIT(4 + random_below(4)));
		refresh_once(board);
		check_eq(board_counter(board, "failures"), i + 1);
		refresh_once(board);
		look_check(board, healthy);
	}
}

static void heals_a_power_cut(const void *name)
{
	struct board *board = scene_decorated(name)->board;
	struct look healthy = look_take(board);

	board_expect(board, "no-reset,backlight-order");
	board_control(board, "power-cycle");
	refresh_once(board);
	look_check(board, healthy);
}

/* Returns how often the glass changed during a round, and leaves the watch on. */
static long long watch_refresh(struct board *board)
{
	struct look before = look_take(board);

	board_control(board, "clear");
	board_control(board, "watch 1");
	refresh_once(board);
	check(board_counter(board, "bytes") > 0);
	check_eq(board_counter(board, "blinks"), 0);
	check_eq(board_counter(board, "resets"), 0);
	look_check(board, before);

	return board_counter(board, "changes");
}

/* An S1D1530x leaves sleep only by "indicator on", and has no mode in which that is dark. */
static bool must_pulse_indicator(struct board *board)
{
	return !strncmp(attr_read(board, "part"), "s1d153", 6) &&
	       !board_register(board, "indicator");
}

static void never_shows(const void *name)
{
	struct scene *scene = scene_decorated(name);
	struct image *changed;

	check_eq(watch_refresh(scene->board), 2 * must_pulse_indicator(scene->board));
	check(board_counter(scene->board, "data_bytes") > 0);
	changed = glass_changed(scene->board);
	check(!memchr(changed->pixels, 255, changed->width * changed->height));

	/* A cursor is the chip's address counter, so it cannot help leaving for a moment. */
	if (!scene->fb) {
		lcd_print(scene->lcd, "\033[Lx3y1;\033[LC");
		board_settle(scene->board);
		watch_refresh(scene->board);
	}
}

static void leaves_blank_glass_asleep(const void *name)
{
	struct scene *scene = scene_decorated(name);
	struct board *board = scene->board;
	struct look awake = look_take(board);
	struct sim_frame *asleep;

	scene_blank(scene, true);
	board_settle(board);
	check_eq(board_register(board, "sleep"), 1);
	check_eq(watch_refresh(board), 0);
	board_control(board, "watch 0");

	/* Noise may wake it, and then the refresh must put it back. */
	asleep = glass_read(board);
	board_expect(board, "backlight-order");
	board_control(board, "scramble %u", random_u32());
	refresh_once(board);
	glass_check_frame(board, asleep);
	check_eq(board_register(board, "sleep"), 1);

	scene_blank(scene, false);
	look_wait(board, awake);
}

static void lets_a_draw_in(const void *name)
{
	struct board *board = board_plug(name);
	struct kms *kms = kms_open(board);
	struct kms_buffer *buffer = kms_buffer(kms, KMS_R8, 0, 0);
	/* A page, and room for addresses and the changed byte. */
	long long limit = kms->width + 24;
	long long round_ms;
	int i;

	kms_show(kms, buffer);
	board_control(board, "clear");
	refresh_once(board);
	round_ms = board_counter(board, "wire_ns") / 1000000;
	check(board_counter(board, "bytes") > 6 * limit);

	board_control(board, "slow 1");
	for (i = 0; i < 8; i++) {
		set_refresh(board, 10);
		sleep_ms(20 + random_below(round_ms / 2));

		buffer->pixels[random_below(kms->height) * buffer->pitch + i] = 255;
		board_control(board, "watch 1");
		kms_commit(kms, buffer, NULL, 0);
		check_range(board_counter(board, "bytes_to_change"), 1, limit);
		board_control(board, "watch 0");
	}
}

static void keeps_its_period(const void *name)
{
	struct board *board = board_plug(name);

	check_eq(attr_number(board, "refresh_interval_ms"), 2000);
	sleep_ms(21000);
	/* The kernel's timers may be an eighth late. */
	check_range(attr_number(board, "counters/refreshes"), 9, 10);
}

static void is_silent_when_off(const void *name)
{
	struct board *board = scene_decorated(name)->board;

	refresh_once(board);
	board_control(board, "clear");
	sleep_ms(10000);
	check_eq(board_counter(board, "transfers"), 0);
	check_eq(board_counter(board, "gpio_writes"), 0);
}

static bool runs_within(unsigned int ms)
{
	char *trace;

	file_write(TRACING "/tracing_on", "1");
	sleep_ms(ms);
	file_write(TRACING "/tracing_on", "0");
	trace = file_read(TRACING "/trace");
	shell(": >" TRACING "/trace");

	return strstr(trace, "[epson_") || strstr(trace, "[charlcd") || strstr(trace, "drm_") ||
	       strstr(trace, "fb_deferred");
}

static void wakes_nothing_when_off(const void *name)
{
	struct board *board;

	mount("tracefs", TRACING, "tracefs", 0, NULL);
	if (!file_exists(TRACING "/events/workqueue"))
		skip("this kernel has no event tracing");

	file_write(TRACING "/tracing_on", "0");
	file_write(TRACING "/set_event", "workqueue_execute_start");
	shell("echo timer_expire_entry >>" TRACING "/set_event");

	board = scene_decorated(name)->board;
	check(runs_within(5000));
	set_refresh(board, 0);
	sleep_ms(5000);
	check(!runs_within(10000));
	shell(": >" TRACING "/set_event");
}

void refresh_cases(void)
{
	for_boards("any-", heals_scrambles, "any scramble is healed within two periods");
	for_boards("any-spi", heals_flipped_bits,
		   "a bit flipped in one refresh is healed by the next");
	for_boards("any-8080-sbn", heals_flipped_bits,
		   "a bit flipped in one refresh is healed by the next");
	for_boards("any-spi", heals_a_power_cut, "a dip of the supply is healed");
	for_boards("any-6800-s1d152", heals_a_power_cut, "a dip of the supply is healed");
	for_boards("any-", never_shows, "the refresh never shows on healthy glass");
	for_boards("any-", leaves_blank_glass_asleep, "the refresh keeps blanked glass asleep");
	for_boards("slow-", lets_a_draw_in, "the refresh holds a draw up by at most a page");
	for_boards("default-", keeps_its_period, "the refresh runs every two seconds by default");
	for_boards("default-", is_silent_when_off, "with the refresh off the bus is silent");
	for_boards("default-", wakes_nothing_when_off, "with the refresh off nothing wakes up");
}
