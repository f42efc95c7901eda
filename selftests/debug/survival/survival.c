// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rough treatment under KASAN, lockdep, UBSAN and kmemleak, whose reports fail the suite.
 */
#include "survival.h"

int main(void)
{
	round_cases();
	crowd_cases();
	memory_cases();

	return tap_finish();
}
