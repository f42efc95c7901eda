// SPDX-License-Identifier: GPL-2.0-only
/*
 * Displays that heal themselves: from noise by the refresh, from bus errors by retrying.
 */
#include "recovery.h"

int main(void)
{
	refresh_cases();
	failure_cases();

	return tap_finish();
}
