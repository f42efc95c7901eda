// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands of the S1D12205. Its RAM is laid out like the S1D12200's, with
 * the LED register at 2A and a blink bit in each symbol register.
 */
#include "controller.h"

#define LED_REGISTER	0x2a
#define LED_COUNT	2
#define LED_ON(led)	BIT(led)
#define LED_TIMED(led)	BIT(2 + (led))
#define LED_TIMER	(15000 * SIM_MS)
#define SYMBOLS_BLINK	BIT(5)

static bool s1d12205_command(struct sim_chip *chip, enum text_opcode opcode, u8 bits)
{
	struct text_state *state = text_state(chip);
	struct text_mode *mode = &state->mode;

	switch (opcode) {
	case TEXT_OP_DISPLAY:		/* C B DC D */
		text_set_display(chip, bits);
		mode->doubled_lines = !!(bits & BIT(1));
		if (mode->display)
			state->led_deadline = chip->now + LED_TIMER;
		return true;
	case TEXT_OP_SYSTEM:		/* N S2 S1 CG */
		text_set_lines(chip, bits & BIT(3) ? 2 : 3);
		mode->line_mirror = bits & BIT(2);
		mode->common_reverse = bits & BIT(1);
		mode->user_glyphs = bits & BIT(0);
		return true;
	default:
		return text_common_command(chip, opcode, bits);
	}
}

/* DC spreads line 3 of three, or line 1 of two, over the last two lines. */
static void s1d12205_scan(const struct text_mode *mode, struct text_scan *scan)
{
	unsigned int line = mode->lines == 3 ? 2 : 0;

	if (!mode->doubled_lines)
		return;

	scan[mode->lines - 2] = (struct text_scan){ line, TEXT_UPPER_HALF };
	scan[mode->lines - 1] = (struct text_scan){ line, TEXT_LOWER_HALF };
}

static void s1d12205_outputs(const struct sim_chip *chip, struct sim_frame *frame)
{
	const struct text_state *state = text_state(chip);
	u8 leds = state->ram[LED_REGISTER];
	unsigned int i;
	int location;

	for (i = 0; i < LED_COUNT; i++)
		if (leds & LED_ON(i) || (leds & LED_TIMED(i) && chip->now < state->led_deadline))
			frame->outputs[SIM_LED][i] = SIM_ON;

	for (i = 0; frame->lit && (location = text_symbol_location(chip, i)) != TEXT_NOWHERE; i++) {
		u8 bits = state->ram[location];

		text_show_five(&frame->outputs[SIM_SYMBOL][i * SIM_FONT_WIDTH], bits,
			       bits & SYMBOLS_BLINK ? bits : 0);
	}
}

const struct text_family text_s1d12205 = {
	.cell_height = 8,
	.glyphs = 4,
	.glyph_base = 0x00,
	.symbol_rows = { 0x60, 0x70 },
	.symbol_signals = true,
	.icon_show = { 0x20, 0x22 },
	.icon_blink = { 0x21, 0x23 },
	.volume = 0x28,
	.test = 0x29,
	.leds = LED_REGISTER,
	.circuits = TEXT_BOOSTER,
	.external_clock = true,
	.clock_excludes_oscillator = true,
	.can_reverse_segments = true,
	.can_reverse_commons = true,
	.command = s1d12205_command,
	.scan = s1d12205_scan,
	.outputs = s1d12205_outputs,
};
