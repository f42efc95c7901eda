// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips, wiring and glass that people really have.
 */
#include "cases.h"

int main(void)
{
	drive_cases();
	line_cases();
	setting_cases();

	return tap_finish();
}
