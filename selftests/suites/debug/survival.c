// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rough treatment under KASAN, lockdep, UBSAN and kmemleak, whose reports fail a case.
 */
#include "survival/survival.h"

#define KMEMLEAK	"/sys/kernel/debug/kmemleak"

static void leaks_nothing(const void *unused)
{
	int scan;

	/* An object is reported once it is five seconds old and two scans have missed it. */
	for (scan = 0; scan < 2; scan++) {
		sleep_ms(6000);
		file_write(KMEMLEAK, "scan");
	}
	check_str(file_read(KMEMLEAK), "");
}

int main(void)
{
	round_cases();
	crowd_cases();
	memory_cases();
	tap_case(leaks_nothing, NULL, "kmemleak finds nothing");

	return tap_finish();
}
