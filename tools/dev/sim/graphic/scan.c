// SPDX-License-Identifier: GPL-2.0-only
/*
 * Parts whose duty is a command: the glass is built for one, and is blank at another.
 *
 * Option of the wiring:
 *	duty=N		1/N; an odd one has the icon line. The default is the highest
 */
#include "graphic.h"

/* Returns whether the part has the wiring's duty. */
bool graphic_init_scan(struct sim_chip *chip)
{
	const struct graphic_part *part = graphic_part(chip);
	struct graphic_state *state = graphic_state(chip);
	unsigned int highest = part->commons + !part->no_icon_page;
	unsigned int duty = sim_option(chip, "duty", highest);

	state->scan_length = duty & ~1;
	state->has_icons = duty & 1;
	if (duty == highest)
		return true;

	return part->duties[0] && !(state->has_icons && part->no_icon_page) &&
	       (state->scan_length == part->duties[0] || state->scan_length == part->duties[1]);
}

/* To be called after each command. @allocated: the pins that are commons are the glass's. */
void graphic_check_scan(struct sim_chip *chip, bool allocated)
{
	struct graphic_state *state = graphic_state(chip);
	const struct graphic_registers *reg = &state->reg;
	unsigned int duty = reg->lines + reg->icon_line;
	unsigned int wired = state->scan_length + state->has_icons;
	unsigned long settings = BIT(SETTING_LINES) | BIT(SETTING_MODE) |
				 BIT(SETTING_COMMON_DIRECTION);
	bool harmful;

	state->wrong_scan = !allocated || duty != wired;
	harmful = state->wrong_scan && !reg->power_save && (reg->power || reg->display_on) &&
		  !graphic_doubts(chip, settings & graphic_repair_settings(chip));

	if (harmful && !state->wrong_scan_reported && !allocated)
		sim_violation(chip, "allocation", "the wrong pins are driven as commons");
	else if (harmful && !state->wrong_scan_reported)
		sim_violation(chip, "duty", "glass for 1/%u is driven at 1/%u", wired, duty);
	state->wrong_scan_reported = harmful;
}

void graphic_describe_scan(const struct sim_chip *chip, struct sim_text *text)
{
	const struct graphic_registers *reg = graphic_registers(chip);

	sim_print(text, "lines=%d\nduty=1/%d\n", reg->lines, reg->lines + reg->icon_line);
}
