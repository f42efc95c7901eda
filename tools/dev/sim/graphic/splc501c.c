// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the SPLC501C adds to the S1D10605: a drive strength, and pages that blink.
 */
#include "s1d10605.h"

#define DRIVE_MODE	0xd2
#define TEST		0xd4
#define BLINK_PAGES	0xd5

static bool splc501c_command(struct sim_chip *chip, u8 command)
{
	switch (command) {
	case DRIVE_MODE:
	case BLINK_PAGES:
		s1d10605_state(chip)->pending = command;
		return true;
	case TEST:
		graphic_enter_test_mode(chip, command);
		return true;
	default:
		return false;
	}
}

static void splc501c_second_byte(struct sim_chip *chip, u8 command, u8 data)
{
	switch (command) {
	case DRIVE_MODE:
		graphic_check_range(chip, "low bits of the driving mode", data & 0x3f, 0, 0);
		s1d10605_state(chip)->reg.drive_mode = data >> 6;
		break;
	case BLINK_PAGES:
		graphic_registers(chip)->blinking_pages = data;
		break;
	}
}

static void splc501c_scramble(struct sim_chip *chip)
{
	s1d10605_state(chip)->reg.drive_mode = sim_random(chip) & 3;
	graphic_registers(chip)->blinking_pages = sim_random(chip);
}

static void splc501c_describe(const struct sim_chip *chip, struct sim_text *text)
{
	sim_print(text, "drive_mode=%d\n", s1d10605_state(chip)->reg.drive_mode);
	sim_print(text, "blinking_pages=0x%02x\n", graphic_registers(chip)->blinking_pages);
}

const struct s1d10605_clone sim_splc501c_clone = {
	.command = splc501c_command,
	.second_byte = splc501c_second_byte,
	.scramble = splc501c_scramble,
	.describe = splc501c_describe,
};
