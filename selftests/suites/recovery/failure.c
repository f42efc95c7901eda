// SPDX-License-Identifier: GPL-2.0-only
/*
 * Failed transfers. The refresh is off, so only the driver's retry can mend them.
 */
#include "recovery.h"

/*
 * A parallel bus takes thousands of GPIO writes. Three or four make a strobe,
 * so a run of neighbours meets every phase; the runs are spread at random.
 */
#define GPIO_RUN	7
#define GPIO_RUNS	2

static bool on_spi(struct board *board)
{
	return dt_has(board, "reg");
}

static unsigned int operations(struct board *board)
{
	return board_counter(board, on_spi(board) ? "transfers" : "gpio_writes");
}

/* Counts the points at which to fail a sequence of so many operations. */
static unsigned int point_count(struct board *board, unsigned int total)
{
	return on_spi(board) ? total : GPIO_RUN * GPIO_RUNS;
}

/* Arms the fault for one point. None, some or all of a transfer gets through. */
static void arm_point(struct board *board, unsigned int point, unsigned int first,
		      unsigned int total)
{
	static unsigned int run_start;
	unsigned int delivered = random_below(4) ? random_below(12) : 1000;

	if (on_spi(board)) {
		board_control(board, "fail %u %u", point + 1, delivered);
		return;
	}

	if (point % GPIO_RUN == 0)
		run_start = first + (point ? random_below((total - first) * 3 / 4) : 0);
	board_control(board, "fail %u", run_start + point % GPIO_RUN + 1);
}

static void survives_failures_in_start_up(const void *name)
{
	/* Asking for the lines takes a write each, and a failure there fails the probe. */
	const unsigned int line_requests = 15;
	struct board *board = board_prepare(name);
	unsigned int total, point;
	struct look started;

	if (!on_spi(board))
		need_gpio_errors(board);
	check(board_attach(board));
	board_settle(board);
	total = operations(board);
	started = look_take(board);

	for (point = 0; point < point_count(board, total); point++) {
		board_unplug(board);
		board = board_prepare(name);
		arm_point(board, point, line_requests, total);
		check(board_attach(board));
		look_wait(board, started);
		check_eq(board_counter(board, "failures"), 1);
	}
	scene_show(scene_open(board));
}

static void starts_when_the_bus_comes(const void *name)
{
	struct board *board = board_prepare(name);
	struct scene *scene;

	board_control(board, "fail-all");
	check(board_attach(board));
	scene = scene_open(board);
	scene_draw(scene);
	sleep_ms(3000);
	board_control(board, "fail-none");
	scene_wait(scene);
}

static void set_contrast(struct board *board, unsigned int contrast)
{
	if (attr_exists(board, "contrast"))
		attr_write(board, "contrast", "%u", contrast);
}

/* Returns the number of operations that the update took. */
static unsigned int update(struct scene *scene, unsigned int contrast)
{
	struct board *board = scene->board;

	set_contrast(board, contrast);
	scene_show(scene);
	board_settle(board);
	if (attr_exists(board, "contrast"))
		check_eq(board_register(board, "contrast"), contrast);

	return operations(board);
}

static void check_registers(struct board *board, struct look want)
{
	struct sim_frame *frame = glass_read(board);

	look_check_registers(board, want);
	check(!memcmp(frame->outputs, want.frame->outputs, sizeof(frame->outputs)));
	free(frame);
}

static void survives_failures_in_an_update(const void *name)
{
	struct scene *scene = scene_decorated(name);
	struct board *board = scene->board;
	unsigned int total, point, struck = 0;
	struct look updated;

	if (!on_spi(board))
		need_gpio_errors(board);
	board_control(board, "clear");
	total = update(scene, 9);
	updated = look_take(board);

	/* A broken command may darken the display for a moment. */
	board_expect(board, "backlight-order");
	for (point = 0; point < point_count(board, total); point++) {
		set_contrast(board, 8);
		board_control(board, "clear");
		arm_point(board, point, 0, total);
		update(scene, 9);
		board_control(board, "fail-none");
		check_registers(board, updated);
		struck += board_counter(board, "failures");
	}

	/* New noise may need a transfer or two less than the first did. */
	check_range(struck, point * 2 / 3, point);
	check_eq(attr_number(board, "counters/errors"), struck);
}

static void survives_a_failure_of_a0(const void *name)
{
	struct scene *scene = scene_decorated(name);
	unsigned int point;

	need_gpio_errors(scene->board);
	for (point = 1; point <= 4; point++) {
		board_control(scene->board, "fail-gpio %u", point);
		scene_show(scene);
		board_settle(scene->board);
		check_eq(attr_number(scene->board, "counters/errors"), point);
	}
}

static void backs_off_on_a_dead_bus(const void *name)
{
	struct scene *scene = scene_decorated(name);
	struct board *board = scene->board;
	long long early;

	if (!on_spi(board))
		need_gpio_errors(board);
	attr_write(board, "refresh_interval_ms", "100");
	board_control(board, "fail-all");
	scene_draw(scene);
	sleep_ms(1000);
	early = attr_number(board, "counters/errors");
	check_range(early, 3, 12);
	sleep_ms(20000);
	check_range(attr_number(board, "counters/errors") - early, 2, 25);

	/* Only the last picture and contrast count, and they come unasked. */
	scene_draw(scene);
	attr_write(board, "contrast", "3");
	attr_write(board, "refresh_interval_ms", "0");
	sleep_ms(200);
	board_expect(board, "backlight-order");
	board_control(board, "fail-none");
	scene_wait(scene);
	board_settle(board);
	check_eq(board_register(board, "contrast"), 3);
}

static void limits_its_complaints(const void *name)
{
	struct board *board = board_plug(name);
	int i;

	/* Let the limit forget the cases before this one. */
	sleep_ms(6000);
	board_control(board, "fail-all");
	klog_forget();
	for (i = 0; i < 200; i++)
		attr_write(board, "contrast", "%d", i % 2);
	check_range(attr_number(board, "counters/errors"), 200, 220);
	check_range(klog_count("epson-.lcd .*EIO"), 1, 10);
	board_control(board, "fail-none");
}

static void lets_go_of_a_dead_bus(const void *name)
{
	struct scene *scene = scene_decorated(name);
	struct board *board = scene->board;

	board_expect(board, "backlight-order");
	board_control(board, "fail-all");
	scene_draw(scene);
	sleep_ms(100);
	scene_close(scene);
	board_control(board, "remove display");
	board_control(board, "clear");
	sleep_ms(5000);
	check_eq(board_counter(board, "failures"), 0);
}

static void counts_what_the_bus_carried(const void *name)
{
	struct board *board = scene_decorated(name)->board;

	check_eq(attr_number(board, "counters/bytes"),
		 board_counter(board, "bytes") + board_counter(board, "reads"));
	if (on_spi(board))
		check_eq(attr_number(board, "counters/transfers"),
			 board_counter(board, "transfers"));
	check_eq(attr_number(board, "counters/errors"), 0);
	check_eq(attr_number(board, "counters/refreshes"), 0);
}

void failure_cases(void)
{
	static const char *const some[] = {
		"any-spi-s1d10605", "any-spi-s1d12303", "any-8080-s1d10605", "any-6800-s1d12200",
	};
	unsigned int i;

	for_boards("any-", survives_failures_in_start_up,
		   "a failure in the start-up loses nothing");
	for_boards("any-spi", starts_when_the_bus_comes,
		   "a display whose bus was dead in the probe starts by itself");
	for_boards("any-", survives_failures_in_an_update, "a failure in an update loses nothing");
	for_boards("any-spi-s1d10605", survives_a_failure_of_a0, "a failure of A0 loses nothing");
	for_boards("default-", limits_its_complaints, "errors are logged at a limited rate");

	for (i = 0; i < ARRAY_SIZE(some); i++) {
		for_boards(some[i], backs_off_on_a_dead_bus,
			   "retries back off, and the last draw shows");
		for_boards(some[i], lets_go_of_a_dead_bus, "removal ends the retries");
		for_boards(some[i], counts_what_the_bus_carried, "the counters match the bus");
	}
}
