// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7567A: no indicator and no test commands, but a second table of commands.
 * Its manual forbids whatever it does not list.
 */
#include "s1d10605.h"

#define LINE_INVERSION_OFF	0x84
#define LINE_INVERSION		0x85
#define EXTENSION(on)		(0xfe | (on))

#define STATUS_MX		BIT(6)

struct st7567a_state {
	struct s1d10605_state s1d10605;
	bool extended;
};

static struct st7567a_state *own_state(const struct sim_chip *chip)
{
	return chip->state;
}

/* Nothing here needs the second table, so it counts as a test mode that only FE leaves. */
static void set_extended(struct sim_chip *chip, bool on)
{
	own_state(chip)->extended = on;
	graphic_registers(chip)->test_mode = on;
}

static void st7567a_scramble(struct sim_chip *chip)
{
	sim_s1d10605_model.scramble(chip);
	binary_state(chip)->indicator_on = false;
	state_of(chip)->indicator_mode = 0;
	if (state_of(chip)->pending == INDICATOR_ON)
		state_of(chip)->pending = LINE_INVERSION;
	set_extended(chip, graphic_registers(chip)->test_mode);
}

/* Either power save or RES begins the discharge. */
static void st7567a_supply(struct sim_chip *chip, bool on)
{
	if (on) {
		st7567a_scramble(chip);
		return;
	}

	graphic_state(chip)->stop_fault = NULL;
	graphic_check_power_off(chip, false);
}

static void st7567a_reset(struct sim_chip *chip, bool asserted)
{
	sim_s1d10605_model.reset(chip, asserted);
	set_extended(chip, false);
}

static bool st7567a_write(struct sim_chip *chip, bool a0, u8 data)
{
	struct s1d10605_state *state = state_of(chip);

	if (a0 || state->pending) {
		if (!a0 && state->pending == CLONE_BOOSTER && data > 1)
			graphic_violation(chip, "out-of-range", "booster level %u", data);
		return sim_s1d10605_model.write(chip, a0, data);
	}

	switch (data) {
	case LINE_INVERSION:
		state->pending = data;
		break;
	case LINE_INVERSION_OFF:
		break;
	case EXTENSION(true):
		graphic_enter_test_mode(chip, data);
		set_extended(chip, true);
		break;
	case EXTENSION(false):
		set_extended(chip, false);
		break;
	case INDICATOR_OFF:
	case INDICATOR_ON:
	case 0xf0 ... 0xf7:
	case 0xf9 ... 0xfd:
		graphic_common_command(chip, data);
		break;
	default:
		sim_s1d10605_model.write(chip, a0, data);
		set_extended(chip, own_state(chip)->extended);
	}

	return true;
}

/* MX reads as it is set, where Epson's ADC bit reads inverted. */
static u8 st7567a_read(struct sim_chip *chip, bool a0)
{
	return binary_read(chip, a0) ^ (a0 ? 0 : STATUS_MX);
}

const struct sim_model sim_st7567a_model = {
	.state_size = sizeof(struct st7567a_state),
	.init = graphic_init,
	.supply = st7567a_supply,
	.reset = st7567a_reset,
	.write = st7567a_write,
	.read = st7567a_read,
	.lit = graphic_lit,
	.render = graphic_render,
	.describe = s1d10605_describe,
	.scramble = st7567a_scramble,
};
