// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command set of the S1D15300 series. Every command is one byte.
 */
#include "binary.h"

#define INDICATOR_OFF	0xac
#define INDICATOR_ON	0xad
#define RESET		0xe2
#define LEAVE_TEST_MODE	0xf0

/**
 * struct s1d15300_state - one chip
 * @binary: what it shares with the S1D10605
 * @holding: the bus holder has a byte that is not yet in the RAM
 * @held_page: where it belongs
 * @held_column: likewise
 */
struct s1d15300_state {
	struct binary_state binary;
	bool holding;
	u8 held_page;
	u8 held_column;
};

static struct s1d15300_state *state_of(const struct sim_chip *chip)
{
	return chip->state;
}

/* The series has no pin for a display clock but a slave's. */
static int s1d15300_init(struct sim_chip *chip)
{
	binary_state(chip)->deep_sleep = true;

	return chip->wiring.external_clock ? -EINVAL : graphic_init(chip);
}

static void s1d15300_scramble(struct sim_chip *chip)
{
	binary_scramble(chip);
	state_of(chip)->holding = false;
}

static void s1d15300_supply(struct sim_chip *chip, bool on)
{
	struct binary_state *state = binary_state(chip);

	if (on) {
		s1d15300_scramble(chip);
		return;
	}

	if (state->indicator_on)
		state->graphic.stop_fault = "VDD off with the static indicator on";
	graphic_check_stop(chip, false);
	graphic_power_off(chip);
}

static void s1d15300_reset(struct sim_chip *chip, bool asserted)
{
	struct s1d15300_state *state = state_of(chip);

	if (asserted && graphic_registers(chip)->power_save && !graphic_upset(chip))
		graphic_state(chip)->stop_fault = "RES between power save and VDD off";

	binary_reset(chip, asserted);
	state->holding = false;
}

/* A written byte reaches the RAM only with the next bus cycle. */
static bool empty_bus_holder(struct sim_chip *chip)
{
	struct s1d15300_state *state = state_of(chip);

	if (!state->holding)
		return false;

	state->holding = false;

	return graphic_store(chip, state->held_page, state->held_column,
			     graphic_registers(chip)->bus_holder);
}

static void take_command(struct sim_chip *chip, u8 command)
{
	struct graphic_registers *reg = graphic_registers(chip);

	if (!binary_is_column_command(command))
		binary_check_column_complete(chip);

	switch (command) {
	case 0x80 ... 0x9f:
		reg->volume = command & 0x1f;
		graphic_mark(chip, SETTING_VOLUME);
		break;
	case INDICATOR_OFF:
	case INDICATOR_ON:
		binary_state(chip)->indicator_on = command == INDICATOR_ON;
		break;
	case RESET:
		binary_reset_command(chip);
		break;
	case LEAVE_TEST_MODE:
		reg->test_mode = false;
		break;
	case 0xf1 ... 0xff:
		graphic_enter_test_mode(chip, command);
		break;
	default:
		binary_command(chip, command, BIT(SETTING_VOLUME));
	}

	binary_update_power_save(chip);
	graphic_track_drive(chip);
}

static void take_data(struct sim_chip *chip, u8 data)
{
	struct s1d15300_state *state = state_of(chip);
	struct graphic_registers *reg = graphic_registers(chip);

	binary_check_column_complete(chip);

	/* Past the last column the counter locks until an address is set. */
	if (reg->column >= BINARY_COLUMNS) {
		graphic_violation(chip, "overrun", "display data past the last column");
		return;
	}

	reg->bus_holder = data;
	state->holding = true;
	state->held_page = reg->page;
	state->held_column = reg->column++;
}

static bool s1d15300_write(struct sim_chip *chip, bool a0, u8 data)
{
	bool changed = empty_bus_holder(chip);

	if (a0) {
		take_data(chip, data);
		return changed;
	}

	take_command(chip, data);

	return true;
}

static u8 s1d15300_read(struct sim_chip *chip, bool a0)
{
	if (a0)
		empty_bus_holder(chip);

	return binary_read(chip, a0);
}

static enum sim_output_state indicator(const struct sim_chip *chip)
{
	return binary_state(chip)->indicator_on ? SIM_BLINK : SIM_OFF;
}

static void s1d15300_render(const struct sim_chip *chip, struct sim_frame *frame, bool blinked)
{
	graphic_render(chip, frame, blinked);
	if (chip->powered && chip->was_reset && !chip->master)
		frame->outputs[SIM_INDICATOR][0] = indicator(chip);
}

static void s1d15300_describe(const struct sim_chip *chip, struct sim_text *text)
{
	binary_describe(chip, text);
	sim_print(text, "indicator=%d\n", indicator(chip));
}

const struct sim_model sim_s1d15300_model = {
	.state_size = sizeof(struct s1d15300_state),
	.init = s1d15300_init,
	.supply = s1d15300_supply,
	.reset = s1d15300_reset,
	.write = s1d15300_write,
	.read = s1d15300_read,
	.lit = graphic_lit,
	.render = s1d15300_render,
	.describe = s1d15300_describe,
	.scramble = s1d15300_scramble,
};
