/* SPDX-License-Identifier: GPL-2.0-only */
/* From a screen to the character codes and glyph patterns of a chip. */

#ifndef EPSON_CLCD_LAYOUT_H
#define EPSON_CLCD_LAYOUT_H

#include <linux/types.h>

#include "rom.h"
#include "screen.h"

#define CLCD_MAX_SLOTS		6

/**
 * struct clcd_view - what a layout depends on, besides the screen
 * @rom: the characters that the chip has
 * @slots: how many glyphs it holds
 * @glyph_height: the rows of a glyph that show
 * @lines: a bit for each line that is on the glass
 * @signals: the pattern of each line's signal column
 */
struct clcd_view {
	const struct clcd_rom *rom;
	unsigned int slots;
	unsigned int glyph_height;
	unsigned long lines;
	u8 signals[CLCD_MAX_LINES][CLCD_GLYPH_HEIGHT];
};

/**
 * struct clcd_layout - what a chip must hold to show a screen
 * @codes: the character code of each cell; code N < slots shows slot N
 * @signal_codes: the character code of each line's signal column
 * @patterns: the glyph in each slot
 * @owners: the cell that each slot was last given to, or 0
 */
struct clcd_layout {
	u8 codes[CLCD_MAX_LINES][CLCD_MAX_COLUMNS];
	u8 signal_codes[CLCD_MAX_LINES];
	u8 patterns[CLCD_MAX_SLOTS][CLCD_GLYPH_HEIGHT];
	u32 owners[CLCD_MAX_SLOTS];
};

void clcd_lay_out(struct clcd_layout *layout, const struct clcd_screen *screen,
		  const struct clcd_view *view);

#endif
