// SPDX-License-Identifier: GPL-2.0-only
/*
 * Ten megabytes of random bytes and escapes, shared among the four command sets.
 */
#include "../../common/text.h"

#define BYTES_PER_BOARD	(10 * 1024 * 1024 / 4)

static void survives_noise(const void *board)
{
	lcd_survive_noise(board, BYTES_PER_BOARD);
}

int main(void)
{
	lcd_each("", survives_noise, "2.5 MiB of random bytes touch nothing but the text");

	return tap_finish();
}
