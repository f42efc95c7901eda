// SPDX-License-Identifier: GPL-2.0-only
/*
 * The graphic driver's features, through the files that users touch.
 */
#include "cases.h"

int main(void)
{
	part_cases();
	bus_cases();
	client_cases();
	pixel_cases();
	control_cases();
	output_cases();
	sensor_cases();
	device_tree_cases();

	return tap_finish();
}
