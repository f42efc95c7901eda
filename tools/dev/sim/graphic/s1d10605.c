// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command set of the S1D10605 series, which the S1D15605 series and most
 * clones share. A second byte follows its command with A0 low.
 */
#include "s1d10605.h"

#define RESET_VOLUME	0x20

/*
 * The manual's figure of the way out of sleep is lost. Traffic that works on real
 * modules sends only "all points off"; the ST7565S's manual adds the indicator.
 */
static int s1d10605_init(struct sim_chip *chip)
{
	binary_state(chip)->deep_sleep = sim_option(chip, "deep-sleep", 0);

	return graphic_init(chip);
}

static void s1d10605_scramble(struct sim_chip *chip)
{
	static const u8 pending[] = { 0, VOLUME, INDICATOR_ON };
	struct s1d10605_state *state = state_of(chip);

	binary_scramble(chip);
	graphic_registers(chip)->ratio = sim_random(chip) & 7;
	state->indicator_mode = sim_random(chip) & 3;
	state->pending = pending[sim_random(chip) % ARRAY_SIZE(pending)];
}

static void s1d10605_supply(struct sim_chip *chip, bool on)
{
	if (on)
		s1d10605_scramble(chip);
	else
		graphic_check_power_off(chip, graphic_must_discharge(chip));
}

static void s1d10605_reset(struct sim_chip *chip, bool asserted)
{
	struct s1d10605_state *state = state_of(chip);

	binary_reset(chip, asserted);
	graphic_registers(chip)->volume = RESET_VOLUME;
	state->pending = 0;
	state->indicator_mode = 0;
	state->booster = -1;
}

static void take_second_byte(struct sim_chip *chip, u8 data)
{
	struct s1d10605_state *state = state_of(chip);

	switch (state->pending) {
	case VOLUME:
		graphic_registers(chip)->volume = data & 0x3f;
		graphic_check_rating(chip);
		graphic_mark(chip, SETTING_VOLUME);
		break;
	case INDICATOR_ON:
		state->indicator_mode = data & 3;
		break;
	case CLONE_BOOSTER:
		state->booster = data & 3;
		break;
	}
	state->pending = 0;
}

static void take_command(struct sim_chip *chip, u8 command)
{
	struct s1d10605_state *state = state_of(chip);
	struct graphic_registers *reg = graphic_registers(chip);

	if (!binary_is_column_command(command))
		binary_check_column_complete(chip);

	switch (command) {
	case 0x20 ... 0x27:
		reg->ratio = command & 7;
		graphic_mark(chip, SETTING_RATIO);
		break;
	case VOLUME:
		state->pending = command;
		break;
	case INDICATOR_OFF:
		state->binary.indicator_on = false;
		break;
	case INDICATOR_ON:
		state->binary.indicator_on = true;
		state->pending = command;
		break;
	case RESET:
		binary_reset_command(chip);
		reg->volume = RESET_VOLUME;
		state->indicator_mode = 0;
		break;
	case NOP:
		reg->test_mode = false;
		break;
	case 0xf0 ... 0xff:
		if (command == CLONE_BOOSTER && graphic_part(chip)->has_booster)
			state->pending = command;
		else
			graphic_enter_test_mode(chip, command);
		break;
	default:
		binary_command(chip, command, BIT(SETTING_RATIO) | BIT(SETTING_VOLUME));
	}

	binary_update_power_save(chip);
	graphic_track_drive(chip);
}

static bool take_data(struct sim_chip *chip, u8 data)
{
	struct s1d10605_state *state = state_of(chip);
	struct graphic_registers *reg = graphic_registers(chip);
	u8 column = reg->column;

	binary_check_column_complete(chip);
	if (state->pending) {
		graphic_violation(chip, "missing-parameter",
				  "display data where the second byte of %02X is due, with A0 low",
				  state->pending);
		return false;
	}

	/* The counter stops at the last column, which a further byte overwrites. */
	if (column >= BINARY_COLUMNS) {
		graphic_violation(chip, "overrun", "display data past the last column");
		column = BINARY_COLUMNS - 1;
	} else {
		reg->column++;
	}
	reg->bus_holder = data;

	return graphic_store(chip, reg->page, column, data);
}

static bool s1d10605_write(struct sim_chip *chip, bool a0, u8 data)
{
	if (a0)
		return take_data(chip, data);

	if (state_of(chip)->pending)
		take_second_byte(chip, data);
	else
		take_command(chip, data);

	return true;
}

static enum sim_output_state indicator(const struct sim_chip *chip)
{
	static const u8 looks[] = { SIM_OFF, SIM_BLINK, SIM_BLINK_FAST, SIM_ON };
	const struct s1d10605_state *state = state_of(chip);

	return state->binary.indicator_on ? looks[state->indicator_mode] : SIM_OFF;
}

static void s1d10605_render(const struct sim_chip *chip, struct sim_frame *frame, bool blinked)
{
	graphic_render(chip, frame, blinked);
	if (chip->powered && chip->was_reset && !chip->master)
		frame->outputs[SIM_INDICATOR][0] = indicator(chip);
}

void s1d10605_describe(const struct sim_chip *chip, struct sim_text *text)
{
	const struct s1d10605_state *state = state_of(chip);

	binary_describe(chip, text);
	sim_print(text, "indicator=%d\npending=0x%02x\n", indicator(chip), state->pending);
	if (graphic_part(chip)->has_booster)
		sim_print(text, "booster=%d\n", state->booster);
}

const struct sim_model sim_s1d10605_model = {
	.state_size = sizeof(struct s1d10605_state),
	.init = s1d10605_init,
	.supply = s1d10605_supply,
	.reset = s1d10605_reset,
	.write = s1d10605_write,
	.read = binary_read,
	.lit = graphic_lit,
	.render = s1d10605_render,
	.describe = s1d10605_describe,
	.scramble = s1d10605_scramble,
};
