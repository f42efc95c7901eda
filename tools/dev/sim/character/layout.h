/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Where a character display puts things in its struct sim_frame.
 *
 * Cells are 5 dots wide and 7 or 8 high, with one clear pixel between
 * neighbours and none around the edge. Both halves of a double-height line
 * list its codes. Symbol N is the manuals' symbol N + 1, and icon 0 is SEGSA.
 */
#ifndef SIM_CHARACTER_LAYOUT_H
#define SIM_CHARACTER_LAYOUT_H

#include "font.h"

#define SIM_CELL_PITCH		(SIM_FONT_WIDTH + 1)
#define SIM_CELL_MAX_HEIGHT	8

/* Added to the code of a cell that shows mirrored or upside down. */
#define SIM_CELL_TURNED		0x200

/* The signal column is one more cell on each line; each dot is an output. */
static inline unsigned int sim_signal_index(unsigned int line, unsigned int row, unsigned int dot)
{
	return (line * SIM_CELL_MAX_HEIGHT + row) * SIM_FONT_WIDTH + dot;
}

#endif
