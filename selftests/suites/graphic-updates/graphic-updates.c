// SPDX-License-Identifier: GPL-2.0-only
/*
 * From one frame to the next: the right picture for the fewest bytes.
 */
#include "cases.h"

int main(void)
{
	scene_cases();
	scroll_cases();
	pacing_cases();
	vblank_cases();
	random_cases();

	return tap_finish();
}
