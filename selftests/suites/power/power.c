// SPDX-License-Identifier: GPL-2.0-only
/*
 * Starting, sleeping and stopping. The order of each sequence is judged by the
 * board and its chips, whose violations fail a case.
 */
#include "power.h"

int main(void)
{
	sleep_cases();
	probe_cases();

	return tap_finish();
}
