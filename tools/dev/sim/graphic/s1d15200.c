// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command set of the S1D15200 series, by the S-MOS manual, or with
 * QUIRK_AVANT by the SBN1661G's. Every command is one byte. The module makes
 * the drive voltages, and each chip must be switched on by itself.
 *
 * Option of the wiring:
 *	host-clock	the die has no oscillator, and the host drives CL
 */
#include "binary.h"

#define DUTY_LOW	0xa8
#define DUTY_HIGH	0xa9
#define RESET		0xe2

#define LAST_PAGE	3

/* At 3 V. The rate is 2 kHz; the manual's graph ends at 3 kHz, and at 1 kHz the glass flickers. */
#define CLOCK_PHASE		(70 * SIM_US)
#define SHORTEST_CLOCK_PERIOD	(SIM_MS / 3)
#define LONGEST_CLOCK_PERIOD	SIM_MS

/**
 * struct s1d15200_state - one chip
 * @binary: what it shares with the later families
 * @host_clock: the option
 * @follows_frame: it has no commons, and takes its duty from FR whatever it is told
 * @shown: the display has been on since RES
 * @standing: the display is on with no clock, and that has been reported
 */
struct s1d15200_state {
	struct binary_state binary;
	bool host_clock;
	bool follows_frame;
	bool shown;
	bool standing;
};

static struct s1d15200_state *state_of(const struct sim_chip *chip)
{
	return chip->state;
}

static bool is_avant(const struct sim_chip *chip)
{
	return graphic_has_quirk(chip, QUIRK_AVANT);
}

/* A chip that is wider than its part's segments is the sister, which has no commons. */
static int s1d15200_init(struct sim_chip *chip)
{
	const struct graphic_part *part = graphic_part(chip);
	struct s1d15200_state *state = state_of(chip);
	struct sim_wiring *wiring = &chip->wiring;
	bool no_commons = part->segments == part->ram_columns || wiring->width > part->segments;

	if (wiring->bus == SIM_BUS_SPI)
		return -EINVAL;

	state->host_clock = sim_option(chip, "host-clock", 0);
	/* Beside an oscillator die, the SED1521 must be told the duty too. */
	state->follows_frame = no_commons &&
			       (is_avant(chip) || state->host_clock || wiring->external_clock);
	wiring->external_clock &= !state->host_clock;
	wiring->power_circuits = SIM_POWER_EXTERNAL;
	chip->edge_reset = true;
	chip->reset_high = wiring->bus == SIM_BUS_8080;

	return graphic_init(chip);
}

/* What follows from the registers and the clock, after any change of either */
static void update(struct sim_chip *chip)
{
	struct s1d15200_state *state = state_of(chip);
	struct graphic_registers *reg = graphic_registers(chip);
	bool driving, standing;

	reg->power_save = reg->all_points && (is_avant(chip) || !reg->display_on);
	reg->oscillator_off = state->host_clock && !chip->clock_period;
	if (state->follows_frame)
		reg->lines = graphic_state(chip)->scan_length;
	graphic_check_scan(chip, true);

	driving = reg->display_on && !graphic_upset(chip);
	standing = driving && reg->oscillator_off && !reg->power_save;
	if (standing && !state->standing)
		sim_violation(chip, "clock-stopped", "the display is on while its clock stands");
	state->standing = standing;
	state->shown |= driving;
}

static void s1d15200_scramble(struct sim_chip *chip)
{
	struct graphic_registers *reg = graphic_registers(chip);

	graphic_scramble(chip);
	reg->invert = false;
	reg->test_mode = false;
	reg->power = 0;
	reg->lines = graphic_part(chip)->duties[sim_random(chip) & 1];
	update(chip);
}

/* With the display off alone, the outputs stay at drive levels. */
static void s1d15200_supply(struct sim_chip *chip, bool on)
{
	const struct graphic_registers *reg = graphic_registers(chip);

	if (on) {
		s1d15200_scramble(chip);
		return;
	}

	if (state_of(chip)->shown && (reg->display_on || !reg->all_points))
		graphic_violation(chip, "stop-order", "VDD off without power save");
	state_of(chip)->shown = false;
	graphic_power_off(chip);
}

static void s1d15200_reset(struct sim_chip *chip, bool asserted)
{
	binary_reset(chip, true);
	graphic_registers(chip)->page = is_avant(chip) ? LAST_PAGE : 0;
	state_of(chip)->shown = false;
	update(chip);
}

static void s1d15200_clock(struct sim_chip *chip)
{
	u64 period = chip->clock_period, high = chip->clock_high;

	if (period && (period < SHORTEST_CLOCK_PERIOD || period > LONGEST_CLOCK_PERIOD ||
		       high < CLOCK_PHASE || period - high < CLOCK_PHASE))
		sim_violation(chip, "clock-rate", "CL is high for %llu of every %llu ns", high,
			      period);
	update(chip);
}

static void set_column(struct sim_chip *chip, u8 column)
{
	struct graphic_registers *reg = graphic_registers(chip);

	graphic_check_range(chip, "column address", column, 0, graphic_part(chip)->ram_columns - 1);
	if (reg->read_modify_write)
		graphic_violation(chip, "read-modify-write",
				  "column address set in read-modify-write mode");
	else
		reg->column = column;
}

static void reset_command(struct sim_chip *chip)
{
	struct graphic_registers *reg = graphic_registers(chip);

	reg->start_line = 0;
	reg->page = is_avant(chip) ? LAST_PAGE : 0;
	if (!is_avant(chip))
		reg->column = 0;
	graphic_state(chip)->stuck = false;
}

static void take_command(struct sim_chip *chip, u8 command)
{
	struct graphic_registers *reg = graphic_registers(chip);

	switch (command) {
	case 0x00 ... 0x7f:
		set_column(chip, command);
		break;
	case 0xa4 ... 0xa5:
		reg->all_points = command & 1;
		graphic_mark(chip, SETTING_ALL_POINTS);
		break;
	case 0xa6 ... 0xa7:
		graphic_undefined_command(chip, command);
		break;
	case DUTY_LOW:
	case DUTY_HIGH:
		reg->lines = graphic_part(chip)->duties[command == DUTY_HIGH];
		graphic_mark(chip, SETTING_LINES);
		break;
	case 0xb8 ... 0xbb:
		reg->page = command & LAST_PAGE;
		break;
	case 0xc0 ... 0xdf:
		graphic_set_start_line(chip, command & 0x1f);
		break;
	case RESET:
		reset_command(chip);
		break;
	default:
		graphic_common_command(chip, command);
	}
}

static void wrap_column(struct sim_chip *chip)
{
	struct graphic_registers *reg = graphic_registers(chip);

	if (is_avant(chip) && reg->column == graphic_part(chip)->ram_columns)
		reg->column = 0;
}

static bool take_data(struct sim_chip *chip, u8 data)
{
	struct graphic_registers *reg = graphic_registers(chip);
	bool changed;

	if (reg->column >= graphic_part(chip)->ram_columns) {
		graphic_violation(chip, "overrun", "display data past the last column");
		return false;
	}

	reg->bus_holder = data;
	changed = graphic_store(chip, reg->page, reg->column++, data);
	wrap_column(chip);

	return changed;
}

static bool s1d15200_write(struct sim_chip *chip, bool a0, u8 data)
{
	if (a0)
		return take_data(chip, data);

	take_command(chip, data);
	update(chip);

	return true;
}

static u8 s1d15200_read(struct sim_chip *chip, bool a0)
{
	u8 data = binary_read(chip, a0);

	wrap_column(chip);

	return data;
}

static void s1d15200_describe(const struct sim_chip *chip, struct sim_text *text)
{
	const struct graphic_registers *reg = graphic_registers(chip);

	binary_describe(chip, text);
	graphic_describe_scan(chip, text);
	sim_print(text, "page=%d\ncolumn=%d\n", reg->page, reg->column);
}

const struct sim_model sim_s1d15200_model = {
	.state_size = sizeof(struct s1d15200_state),
	.init = s1d15200_init,
	.supply = s1d15200_supply,
	.reset = s1d15200_reset,
	.clock = s1d15200_clock,
	.write = s1d15200_write,
	.read = s1d15200_read,
	.lit = graphic_lit,
	.render = graphic_render,
	.describe = s1d15200_describe,
	.scramble = s1d15200_scramble,
};
