/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a person sees on a module. The board's "glass" file is one struct
 * sim_frame, cut off after the last pixel.
 */
#ifndef SIM_FRAME_H
#define SIM_FRAME_H

#include <linux/types.h>

#define SIM_MAX_PIXELS		(512 * 81)
#define SIM_MAX_OUTPUTS		512
#define SIM_MAX_ROWS		4
#define SIM_MAX_COLUMNS		16
#define SIM_FULL_DRIVE		1000
#define SIM_DETAIL_SIZE		1024

/* A cell of a character display that shows nothing, as when it is off. */
#define SIM_CELL_DARK		0xffff
/* Added to the code of a cell that shows a user glyph and not the ROM. */
#define SIM_CELL_GLYPH		0x100

enum sim_output {
	SIM_ICON,
	SIM_INDICATOR,
	SIM_SYMBOL,
	SIM_SIGNAL,
	SIM_LED,
	SIM_OUTPUT_KINDS
};

enum sim_output_state {
	SIM_OFF,
	SIM_ON,
	SIM_BLINK,
	SIM_BLINK_FAST,
};

/* How the drive suits the glass. At either end there is no picture. */
enum sim_look {
	SIM_LOOK_BLANK,
	SIM_LOOK_FAINT,
	SIM_LOOK_RIGHT,
	SIM_LOOK_DARK,
	SIM_LOOK_BLACK,
};

/**
 * struct sim_frame - the look of the glass at one moment
 * @width: in pixels
 * @height: in pixels
 * @lit: oscillator, drive voltages and display are all on
 * @drive: 0..SIM_FULL_DRIVE, rising with the contrast; 0 without drive voltage
 * @look: an enum sim_look; blank unless @lit, and then right unless the glass has a need
 * @columns: of a character display, else 0
 * @rows: of a character display, else 0
 * @cells: the character code that each cell shows
 * @outputs: an enum sim_output_state for all that is not in the matrix
 * @detail: a model's own structure for its tests; the watch compares it too
 * @pixels: rows from the top, unpadded; 0 is clear and 255 fully driven
 */
struct sim_frame {
	__u16 width;
	__u16 height;
	__u16 lit;
	__u16 drive;
	__u16 look;
	__u16 columns;
	__u16 rows;
	__u16 cells[SIM_MAX_ROWS][SIM_MAX_COLUMNS];
	__u8 outputs[SIM_OUTPUT_KINDS][SIM_MAX_OUTPUTS];
	__u32 detail[SIM_DETAIL_SIZE / sizeof(__u32)];
	__u8 pixels[SIM_MAX_PIXELS];
};

static inline const char *sim_look_name(const struct sim_frame *frame)
{
	static const char *const names[] = { "blank", "faint", "right", "dark", "black" };

	return frame->look <= SIM_LOOK_BLACK ? names[frame->look] : "unknown";
}

#endif
