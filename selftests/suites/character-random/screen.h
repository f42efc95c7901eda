/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A plain model of /dev/lcd as Documentation/character.rst describes it.
 */
#ifndef CHARACTER_RANDOM_SCREEN_H
#define CHARACTER_RANDOM_SCREEN_H

#include "../../common/text.h"

#define RING_COLUMNS	40

/* A cell points at its dots, so that it follows a glyph's redefinition. NULL is blank. */
struct screen {
	const struct lcd *lcd;
	const u8 *cells[SIM_MAX_ROWS][RING_COLUMNS];
	unsigned int x;
	unsigned int y;
	unsigned int shift;
	bool display_off;
	bool cursor;
	bool blink;
	bool one_line;
	bool large;
};

void screen_print(struct screen *screen, const u8 *dots);
void screen_control(struct screen *screen, char control);
void screen_escape(struct screen *screen, char letter);
struct image *screen_picture(const struct screen *screen, bool blinked);

#endif
