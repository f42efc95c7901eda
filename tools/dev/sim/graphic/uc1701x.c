// SPDX-License-Identifier: GPL-2.0-only
/*
 * The UC1701x. It takes the indicator and booster commands, and does nothing for
 * them. Its sleep leaves the capacitors charged, and a reset drains them.
 */
#include "s1d10605.h"

#define OPTIONS		0xfa
#define RESET_OPTIONS	0x90
#define FIXED_OPTIONS	0x7c
#define DISPLAY_OFF	0xae
#define DISPLAY_ON	0xaf

#define TRIM_TIME	(120 * SIM_MS)
/* The manual allows sleep for "brief" times, such as drawing a frame. */
#define BRIEF_SLEEP	(1000 * SIM_MS)

/**
 * struct uc1701x_state - one chip
 * @s1d10605: what it shares with that
 * @options: the first advanced program control register
 * @charged: the display has been on since the last reset, of either kind
 * @sleep_time: when it went off
 */
struct uc1701x_state {
	struct s1d10605_state s1d10605;
	u8 options;
	bool charged;
	u64 sleep_time;
};

static struct uc1701x_state *own_state(const struct sim_chip *chip)
{
	return chip->state;
}

static void uc1701x_scramble(struct sim_chip *chip)
{
	sim_s1d10605_model.scramble(chip);
	binary_state(chip)->indicator_on = false;
	state_of(chip)->indicator_mode = 0;
	if (state_of(chip)->pending == INDICATOR_ON)
		state_of(chip)->pending = OPTIONS;
	own_state(chip)->options = sim_random(chip);
	own_state(chip)->sleep_time = chip->now;
}

static void check_sleep(struct sim_chip *chip)
{
	struct uc1701x_state *state = own_state(chip);

	if (!state->charged || graphic_registers(chip)->display_on ||
	    chip->now - state->sleep_time <= BRIEF_SLEEP)
		return;

	graphic_violation(chip, "long-sleep", "%llu ns of sleep with no reset to drain the glass",
			  chip->now - state->sleep_time);
	state->charged = false;
}

static void drain(struct sim_chip *chip)
{
	if (own_state(chip)->charged)
		graphic_state(chip)->stop_time = chip->now;
	own_state(chip)->charged = false;
}

static void uc1701x_supply(struct sim_chip *chip, bool on)
{
	struct uc1701x_state *state = own_state(chip);

	if (on) {
		uc1701x_scramble(chip);
		return;
	}

	graphic_state(chip)->stop_fault = state->charged ? "VDD off without a reset" : NULL;
	graphic_check_power_off(chip, false);
	state->charged = false;
}

static void uc1701x_reset(struct sim_chip *chip, bool asserted)
{
	check_sleep(chip);
	sim_s1d10605_model.reset(chip, asserted);
	drain(chip);
	own_state(chip)->options = RESET_OPTIONS;
}

static void take_second_byte(struct sim_chip *chip, u8 data)
{
	if (state_of(chip)->pending != OPTIONS)
		return;

	if ((data ^ RESET_OPTIONS) & FIXED_OPTIONS)
		graphic_violation(chip, "out-of-range", "%02X changes fixed bits of FA", data);
	own_state(chip)->options = data;
}

/* Returns whether that is all that the command does. */
static bool take_command(struct sim_chip *chip, u8 command)
{
	struct uc1701x_state *state = own_state(chip);

	switch (command) {
	case INDICATOR_OFF:
		return true;
	case INDICATOR_ON:
	case CLONE_BOOSTER:
		state->s1d10605.pending = NOP;
		return true;
	case OPTIONS:
		state->s1d10605.pending = OPTIONS;
		return true;
	case DISPLAY_ON:
		if (chip->now - chip->reset_time < TRIM_TIME)
			graphic_violation(chip, "start-time",
					  "display on %llu ns after RES, needs %llu",
					  chip->now - chip->reset_time, TRIM_TIME);
		state->charged = !chip->master;
		break;
	case DISPLAY_OFF:
		if (graphic_registers(chip)->display_on)
			state->sleep_time = chip->now;
		break;
	case RESET:
		drain(chip);
		break;
	}

	return false;
}

static bool uc1701x_write(struct sim_chip *chip, bool a0, u8 data)
{
	check_sleep(chip);
	if (!a0 && state_of(chip)->pending)
		take_second_byte(chip, data);
	else if (!a0 && take_command(chip, data))
		return true;

	return sim_s1d10605_model.write(chip, a0, data);
}

static void uc1701x_describe(const struct sim_chip *chip, struct sim_text *text)
{
	s1d10605_describe(chip, text);
	sim_print(text, "options=0x%02x\ncharged=%d\n", own_state(chip)->options,
		  own_state(chip)->charged);
}

const struct sim_model sim_uc1701x_model = {
	.state_size = sizeof(struct uc1701x_state),
	.init = graphic_init,
	.supply = uc1701x_supply,
	.reset = uc1701x_reset,
	.write = uc1701x_write,
	.read = binary_read,
	.lit = graphic_lit,
	.render = graphic_render,
	.describe = uc1701x_describe,
	.scramble = uc1701x_scramble,
};
