// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the ST7565 adds to the S1D10605: a command for the booster ratio.
 */
#include "s1d10605.h"

#define UNUSED_BOOSTER_RATIO	2

/* Some chip that is sold under this name, of no known edition */
const struct s1d10605_clone sim_st7565_clone = {
	.has_booster = true,
};

static void st7565r_second_byte(struct sim_chip *chip, u8 command, u8 data)
{
	if (command == CLONE_BOOSTER && s1d10605_state(chip)->booster == UNUSED_BOOSTER_RATIO)
		graphic_violation(chip, "out-of-range", "booster ratio %02X, allowed: 00, 01, 03",
				  data);
}

const struct s1d10605_clone sim_st7565r_clone = {
	.has_booster = true,
	.second_byte = st7565r_second_byte,
};
