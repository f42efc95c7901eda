// SPDX-License-Identifier: GPL-2.0-only
/*
 * Linked into the collection's suites, which skip where they have no boards. Under
 * our own runner, that is a failure.
 */
#include "lcdtest.h"

/* The suite "graphic" must not take the boards of "graphic-updates" for its own. */
static bool has_boards(const char *suite)
{
	return file_exists(format("/proc/device-tree/epson-lcd-suite-%s", suite));
}

static void __attribute__((__constructor__)) skip_without_boards(void)
{
	const char *suite = program_invocation_short_name;

	if (!file_exists(SIM_DEBUGFS))
		printf("TAP version 13\n1..0 # SKIP this needs epson-sim, and root\n");
	else if (!has_boards(suite))
		printf("TAP version 13\n1..0 # SKIP the device tree lacks %s.dtsi\n", suite);
	else
		return;

	exit(EXIT_SKIP);
}
