// SPDX-License-Identifier: GPL-2.0-only
/*
 * The counters, and the checks that both kinds of display take.
 */
#include "board.h"

#define QUIET_MS	100

struct traffic traffic_now(const struct display *display)
{
	return (struct traffic) {
		attr_number(display->board, "counters/bytes"),
		attr_number(display->board, "counters/transfers"),
	};
}

struct traffic traffic_since(const struct display *display, struct traffic before)
{
	struct traffic now = traffic_now(display);

	return (struct traffic) { now.bytes - before.bytes, now.transfers - before.transfers };
}

/* Waits for at least so many bytes, and then for whatever follows them. */
void traffic_await(const struct display *display, struct traffic before, long long bytes)
{
	u64 deadline = 0;

	while (traffic_since(display, before).bytes < bytes)
		if (!keep_waiting(&deadline))
			fail("%lld bytes got through, not %lld or more",
			     traffic_since(display, before).bytes, bytes);
	sleep_ms(QUIET_MS);
}

/* One step down, where there is one: that is safe on any glass. */
void changes_contrast(const void *arg)
{
	const struct display *display = arg;
	long values[] = { display->contrast ? display->contrast - 1 : 1, display->contrast };

	if (display->contrast < 0)
		skip("the module's potentiometer sets it");

	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		struct traffic before = traffic_now(display);

		attr_write(display->board, "contrast", "%ld", values[i]);
		check_eq(attr_number(display->board, "contrast"), values[i]);
		traffic_await(display, before, 1);
	}
}

void runs_a_refresh(const void *arg)
{
	const struct display *display = arg;
	struct board *board = display->board;
	long long earlier = attr_number(board, "counters/refreshes");
	u64 deadline = 0;

	attr_write(board, "refresh_interval_ms", "100");
	while (attr_number(board, "counters/refreshes") == earlier && keep_waiting(&deadline))
		;
	attr_write(board, "refresh_interval_ms", "0");
	check(attr_number(board, "counters/refreshes") > earlier);
}
