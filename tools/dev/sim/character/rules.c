// SPDX-License-Identifier: GPL-2.0-only
/*
 * The order in which the manuals want things done.
 *
 * Only changes are judged, so sending a register's present value again is
 * always right. After an injected fault the driver cannot know what changes,
 * so these rules rest until it has rewritten the registers that they look at.
 */
#include "controller.h"

/* Bits of &text_state.unsure: one for each opcode, then the icon registers. */
#define UNSURE_COMMANDS		(BIT(TEXT_OP_DISPLAY) | BIT(TEXT_OP_POWER_SAVE) | \
				 BIT(TEXT_OP_POWER) | BIT(TEXT_OP_SYSTEM))
#define UNSURE_SHOW(index)	BIT(16 + (index))
#define UNSURE_BLINK(index)	BIT(24 + (index))

void text_note_fault(struct sim_chip *chip)
{
	struct text_state *state = text_state(chip);
	unsigned int i;

	if (!chip->disturbed)
		return;

	chip->disturbed = false;
	state->unsure = UNSURE_COMMANDS;
	for (i = 0; i < text_part(chip)->icons / SIM_FONT_WIDTH; i++)
		state->unsure |= UNSURE_SHOW(i) | UNSURE_BLINK(i);
	state->oscillator_ready = 0;
	state->power_ready = 0;
	state->icons_faded = 0;
}

void text_note_command(struct sim_chip *chip, enum text_opcode opcode)
{
	struct text_state *state = text_state(chip);

	/* With RE set, these two opcodes reach other registers. */
	if (state->mode.extended && (opcode == TEXT_OP_POWER || opcode == TEXT_OP_SYSTEM))
		return;

	state->unsure &= ~BIT(opcode);
}

void text_check_select(struct sim_chip *chip)
{
	u64 elapsed = chip->now - text_state(chip)->select_time;
	u32 cycle = chip->part->timing->m6800.write.cycle * chip->wiring.slowness;

	if (text_family(chip)->cycle_after_select && chip->wiring.bus == SIM_BUS_6800 &&
	    elapsed < cycle)
		sim_violation(chip, "cs-setup", "E falls %llu ns after the chip select, needs %u",
			      elapsed, cycle);
}

void text_check_first_command(struct sim_chip *chip, u8 command)
{
	struct text_state *state = text_state(chip);
	bool has_banks = text_family(chip)->glyph_base & TEXT_BANK;
	enum text_opcode opcode = command >> 4;

	if (state->system_set || opcode == TEXT_OP_NOP_OR_TEST)
		return;

	/* RE decides what System Set means, and travels in the display command. */
	if (has_banks && opcode == TEXT_OP_DISPLAY && !(command & BIT(0)))
		return;

	state->system_set = true;
	if (opcode != TEXT_OP_SYSTEM && !state->unsure)
		sim_violation(chip, "start-order", "%02x after reset; System Set must come first",
			      command);
}

static void check_power_on(struct sim_chip *chip, const struct text_mode *before)
{
	const struct text_family *family = text_family(chip);
	struct text_state *state = text_state(chip);
	u64 wait = sim_power_wait(chip);
	u8 started = state->mode.circuits & ~before->circuits;

	if (!started)
		return;

	if (started & ~text_wired_circuits(chip))
		sim_violation(chip, "power-circuits", "circuits %x are on, the board has only %x",
			      state->mode.circuits, text_wired_circuits(chip));
	if (state->unsure)
		return;

	if (!text_has_clock(chip) && (started & TEXT_BOOSTER || family->oscillator_wait))
		sim_violation(chip, "power-order", "power on with the oscillator off");
	else if (chip->now < state->oscillator_ready)
		sim_violation(chip, "power-wait", "power on %llu ns too soon after the oscillator",
			      state->oscillator_ready - chip->now);

	if (family->power_wait && state->mode.display)
		sim_violation(chip, "power-order", "power on after display on");
	else if (wait && state->mode.display)
		sim_violation(chip, "power-wait", "power on with the display already on");
	state->power_ready = chip->now + (wait > family->power_wait ? wait : family->power_wait);
}

static bool is_asleep(const struct sim_chip *chip, const struct text_mode *mode)
{
	return mode->power_save && !mode->oscillator && !chip->wiring.external_clock;
}

void text_check_mode(struct sim_chip *chip, const struct text_mode *before)
{
	const struct text_family *family = text_family(chip);
	struct text_state *state = text_state(chip);
	const struct text_mode *mode = &state->mode;

	if (mode->oscillator && !before->oscillator) {
		if (chip->wiring.external_clock && family->clock_excludes_oscillator)
			sim_violation(chip, "two-clocks", "oscillator on beside an external clock");
		if (!state->unsure)
			state->oscillator_ready = chip->now + family->oscillator_wait;
	}

	check_power_on(chip, before);
	if (state->unsure)
		return;

	if (mode->display && !before->display && chip->now < state->power_ready)
		sim_violation(chip, "power-wait", "display on %llu ns too soon after power on",
			      state->power_ready - chip->now);
	if (is_asleep(chip, mode) && !is_asleep(chip, before) &&
	    (text_icons_set(chip) || chip->now < state->icons_faded))
		sim_violation(chip, "static-icons", "sleep with static icons still showing");
	if (family->check_mode)
		family->check_mode(chip, before);
}

void text_check_data(struct sim_chip *chip)
{
	const struct text_family *family = text_family(chip);
	struct text_state *state = text_state(chip);
	unsigned int i;

	if (!state->addressed)
		sim_violation(chip, "no-address", "data with no address set since the reset");
	else if (state->location == family->test)
		sim_violation(chip, "test-register", "write to the test register, %02x",
			      state->location);
	else if (family->check_data)
		family->check_data(chip);
	state->addressed = true;

	if (text_icons_set(chip) && !state->unsure)
		state->icons_faded = chip->now + TEXT_ICON_FADE_TIME;

	for (i = 0; i < ARRAY_SIZE(family->icon_show); i++) {
		if (state->location == family->icon_show[i])
			state->unsure &= ~UNSURE_SHOW(i);
		if (state->location == family->icon_blink[i])
			state->unsure &= ~UNSURE_BLINK(i);
	}
}

void text_check_junk(struct sim_chip *chip)
{
	struct text_state *state = text_state(chip);
	int location;

	if (state->junk_reported || state->unsure || !text_lit(chip))
		return;

	location = text_first_junk(chip);
	if (location == TEXT_NOWHERE)
		return;

	state->junk_reported = true;
	sim_violation(chip, "unwritten-ram", "the glass shows address %02x%s, never written",
		      location & TEXT_ADDRESS_MASK, location & TEXT_BANK ? " of RE = 1" : "");
}
