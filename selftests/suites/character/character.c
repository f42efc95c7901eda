// SPDX-License-Identifier: GPL-2.0-only
/*
 * The character driver, through /dev/lcd and sysfs, judged by the glass.
 */
#include "cases.h"

int main(void)
{
	common_cases();
	escape_cases();
	traffic_cases();
	glyph_cases();
	encoding_cases();
	output_cases();
	line_cases();
	device_tree_cases();
	lifetime_cases();

	return tap_finish();
}
