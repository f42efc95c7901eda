// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the S1D15705 series adds to the S1D10605: an oscillator that has to be
 * started, commands for standby and sleep, and line inversion.
 */
#include "s1d10605.h"

#define STANDBY			0xa8
#define SLEEP			0xa9
#define OSCILLATOR_ON		0xab
#define LEAVE_POWER_SAVE	0xe1
#define INVERSION_OFF		0xe4

#define INVERSION_MASK		0x0f

/* The S1D10605's rules cover the other settings. */
static void check_start_order(struct sim_chip *chip, u8 power)
{
	unsigned long needed = BIT(SETTING_POWER_SAVE);

	if (!chip->wiring.external_clock)
		needed |= BIT(SETTING_OSCILLATOR);
	if (power && !graphic_registers(chip)->power && !chip->master)
		graphic_require_settings(chip, needed);
}

static bool s1d15705_command(struct sim_chip *chip, u8 command)
{
	struct s1d10605_state *state = s1d10605_state(chip);

	switch (command) {
	case 0x28 ... 0x2f:
		check_start_order(chip, command & GRAPHIC_POWER_MASK);
		return false;
	case 0x30 ... 0x3f:
		graphic_check_range(chip, "line inversion", command, 0x31, 0x3f);
		state->reg.inversion_lines = command & INVERSION_MASK;
		return true;
	case STANDBY:
		state->binary.standby = true;
		state->binary.asleep = false;
		return true;
	case SLEEP:
		state->binary.asleep = true;
		return true;
	case OSCILLATOR_ON:
		graphic_registers(chip)->oscillator_off = false;
		graphic_mark(chip, SETTING_OSCILLATOR);
		return true;
	case LEAVE_POWER_SAVE:
		state->binary.standby = false;
		state->binary.asleep = false;
		graphic_mark(chip, SETTING_POWER_SAVE);
		return true;
	case INVERSION_OFF:
		state->reg.inversion_lines = 0;
		return true;
	case S1D10605_RESET:
		state->reg.inversion_lines = 0;
		return false;
	default:
		return false;
	}
}

/* Code that runs on real glass sends no E1, so VDD alone does not bring standby. */
static void s1d15705_scramble(struct sim_chip *chip)
{
	struct s1d10605_state *state = s1d10605_state(chip);

	state->binary.standby = (sim_random(chip) & 1) && chip->disturbed;
	state->binary.asleep = sim_random(chip) & 1;
	state->reg.inversion_lines = sim_random(chip) & INVERSION_MASK;
	graphic_registers(chip)->oscillator_off = sim_random(chip) & 1;
	binary_update_power_save(chip);
}

/* Standby outlasts RES. The drive voltages begin to drain only now. */
static void s1d15705_reset(struct sim_chip *chip)
{
	struct graphic_state *state = graphic_state(chip);

	state->reg.oscillator_off = true;
	binary_update_power_save(chip);
	if (state->stop_time && graphic_must_discharge(chip))
		state->stop_time = chip->now;
}

static void s1d15705_describe(const struct sim_chip *chip, struct sim_text *text)
{
	u8 lines = s1d10605_state(chip)->reg.inversion_lines;

	sim_print(text, "oscillator=%d\n", !graphic_registers(chip)->oscillator_off);
	sim_print(text, "inversion_lines=%d\n", lines ? lines + 1 : 0);
}

const struct s1d10605_clone sim_s1d15705_clone = {
	.command = s1d15705_command,
	.scramble = s1d15705_scramble,
	.reset = s1d15705_reset,
	.describe = s1d15705_describe,
};
