// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command set of the S1D15600 series. No manual was at hand: this is what
 * emulators and drivers for real glass agree on. Every command is one byte.
 *
 * Option of the wiring:
 *	allocation=N	the output allocation that the glass is built for
 */
#include "binary.h"

#define INVERSION_OFF		0x20
#define SUPPLY_OFF		0x24
#define SUPPLY_ON		0x25
#define RESET			0xe2
#define END_POWER_UP		0xed

#define ALLOCATION_MASK		7
#define ALL_SEGMENTS		7
#define RESET_INVERSION_LINES	16
#define POWER_UP_TIME		(100 * SIM_MS)

/* The two steps, in the bits of the other families' power control */
#define POWER_RISING		(GRAPHIC_BOOSTER | GRAPHIC_REGULATOR)
#define POWER_UP		GRAPHIC_POWER_MASK

/**
 * struct s1d15600_state - one chip
 * @binary: what it shares with the S1D15300
 * @wired_allocation: the option
 * @allocation: the register
 * @inversion_on: the drive is inverted every so many lines
 * @inversion_lines: how many
 * @supply_time: when the power-up began
 */
struct s1d15600_state {
	struct binary_state binary;
	unsigned int wired_allocation;
	u8 allocation;
	bool inversion_on;
	u8 inversion_lines;
	u64 supply_time;
};

static struct s1d15600_state *state_of(const struct sim_chip *chip)
{
	return chip->state;
}

static int s1d15600_init(struct sim_chip *chip)
{
	const struct graphic_part *part = graphic_part(chip);
	const struct sim_wiring *wiring = &chip->wiring;
	unsigned int allocation = sim_option(chip, "allocation", part->allocation);

	if (allocation > ALLOCATION_MASK ||
	    (allocation != ALL_SEGMENTS && wiring->width > part->segments))
		return -EINVAL;
	if (wiring->power_circuits != SIM_POWER_INTERNAL &&
	    wiring->power_circuits != SIM_POWER_EXTERNAL)
		return -EINVAL;

	state_of(chip)->wired_allocation = allocation;

	return graphic_init(chip);
}

static void check_scan(struct sim_chip *chip)
{
	graphic_check_scan(chip, state_of(chip)->allocation == state_of(chip)->wired_allocation);
}

static void s1d15600_scramble(struct sim_chip *chip)
{
	static const u8 powers[] = { 0, POWER_RISING, POWER_UP };
	struct s1d15600_state *state = state_of(chip);
	struct graphic_registers *reg = graphic_registers(chip);

	binary_scramble(chip);
	reg->test_mode = false;
	reg->power = powers[sim_random(chip) % ARRAY_SIZE(powers)];
	reg->lines = graphic_part(chip)->duties[sim_random(chip) & 1];
	reg->icon_line = sim_random(chip) & 1;
	state->allocation = sim_random(chip) & ALLOCATION_MASK;
	state->inversion_on = sim_random(chip) & 1;
	state->inversion_lines = (sim_random(chip) & 0x0f) + 1;
	check_scan(chip);
}

static void s1d15600_supply(struct sim_chip *chip, bool on)
{
	if (on) {
		s1d15600_scramble(chip);
		return;
	}

	graphic_check_stop(chip, false);
	graphic_power_off(chip);
}

/* Duty and allocation after RES are unknown, so they are ones that do not suit. */
static void s1d15600_reset(struct sim_chip *chip, bool asserted)
{
	struct s1d15600_state *state = state_of(chip);
	struct graphic_state *graphic = graphic_state(chip);
	const u8 *duties = graphic_part(chip)->duties;

	binary_reset(chip, asserted);
	if (!asserted)
		return;

	graphic->reg.lines = duties[graphic->scan_length == duties[0]];
	graphic->reg.icon_line = !graphic->has_icons;
	state->allocation = state->wired_allocation ^ 1;
	state->inversion_on = false;
	state->inversion_lines = RESET_INVERSION_LINES;
	check_scan(chip);
}

static void begin_power_up(struct sim_chip *chip)
{
	if (graphic_registers(chip)->power)
		return;

	state_of(chip)->supply_time = chip->now;
	graphic_set_power(chip, POWER_RISING);
}

static void end_power_up(struct sim_chip *chip)
{
	u64 elapsed = chip->now - state_of(chip)->supply_time;
	bool excused = graphic_doubts(chip, BIT(SETTING_POWER_UP));
	u8 power = graphic_registers(chip)->power;

	if (!power) {
		if (!excused)
			sim_violation(chip, "start-order", "ED with the drive supply off");
		return;
	}

	if (power == POWER_RISING && elapsed < POWER_UP_TIME && !excused)
		sim_violation(chip, "power-wait", "ED came %llu ns after 25, needs %llu", elapsed,
			      POWER_UP_TIME);
	if (power == POWER_RISING)
		graphic_set_power(chip, POWER_UP);
	graphic_mark(chip, SETTING_POWER_UP);
}

static void reset_command(struct sim_chip *chip)
{
	struct graphic_registers *reg = graphic_registers(chip);

	reg->start_line = 0;
	reg->page = 0;
	reg->column = 0;
	state_of(chip)->inversion_lines = RESET_INVERSION_LINES;
	graphic_state(chip)->stuck = false;
}

static void take_command(struct sim_chip *chip, u8 command)
{
	struct s1d15600_state *state = state_of(chip);
	struct graphic_registers *reg = graphic_registers(chip);

	switch (command) {
	case INVERSION_OFF:
		state->inversion_on = false;
		break;
	case SUPPLY_OFF:
		graphic_set_power(chip, 0);
		graphic_mark(chip, SETTING_POWER_UP);
		break;
	case SUPPLY_ON:
		begin_power_up(chip);
		break;
	case 0x28 ... 0x2f:
	case 0xa2 ... 0xa3:
		graphic_undefined_command(chip, command);
		break;
	case 0x30 ... 0x3f:
		state->inversion_on = true;
		state->inversion_lines = (command & 0x0f) + 1;
		break;
	case 0x80 ... 0x9f:
		reg->volume = command & 0x1f;
		graphic_mark(chip, SETTING_VOLUME);
		break;
	case 0xa8 ... 0xa9:
		reg->lines = graphic_part(chip)->duties[command & 1];
		graphic_mark(chip, SETTING_LINES);
		break;
	case 0xaa ... 0xab:
		reg->icon_line = command & 1;
		graphic_mark(chip, SETTING_MODE);
		break;
	case RESET:
		reset_command(chip);
		break;
	case END_POWER_UP:
		end_power_up(chip);
		break;
	case 0xc0 ... 0xcf:
		state->allocation = command & ALLOCATION_MASK;
		fallthrough;
	default:
		binary_command(chip, command, 0);
	}
}

static bool is_on_too_soon(const struct sim_chip *chip)
{
	const struct graphic_registers *reg = graphic_registers(chip);

	return reg->display_on && reg->power == POWER_RISING;
}

static bool s1d15600_write(struct sim_chip *chip, bool a0, u8 data)
{
	bool changed = binary_empty_holder(chip);
	bool was_too_soon = is_on_too_soon(chip);

	if (a0) {
		binary_hold_data(chip, data);
		return changed;
	}

	if (!binary_is_column_command(data))
		binary_check_column_complete(chip);
	take_command(chip, data);
	if (is_on_too_soon(chip) && !was_too_soon && !graphic_doubts(chip, BIT(SETTING_POWER_UP)))
		sim_violation(chip, "start-order", "display on between 25 and ED");
	binary_update_power_save(chip);
	graphic_track_drive(chip);
	check_scan(chip);

	return true;
}

static void s1d15600_describe(const struct sim_chip *chip, struct sim_text *text)
{
	const struct s1d15600_state *state = state_of(chip);

	binary_describe(chip, text);
	graphic_describe_scan(chip, text);
	sim_print(text, "allocation=%d\n", state->allocation);
	sim_print(text, "inversion_lines=%d\n", state->inversion_on ? state->inversion_lines : 0);
}

const struct sim_model sim_s1d15600_model = {
	.state_size = sizeof(struct s1d15600_state),
	.init = s1d15600_init,
	.supply = s1d15600_supply,
	.reset = s1d15600_reset,
	.write = s1d15600_write,
	.read = binary_read,
	.lit = graphic_lit,
	.render = graphic_render,
	.describe = s1d15600_describe,
	.scramble = s1d15600_scramble,
};
