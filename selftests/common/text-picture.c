// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a character glass should show, dot for dot.
 */
#include "text.h"

#define DRIVEN	255

struct image *picture_new(const struct lcd *lcd)
{
	return image_new(lcd->columns * SIM_CELL_PITCH - 1, lcd->rows * (lcd->cell_height + 1) - 1);
}

static size_t pixel_at(const struct lcd *lcd, const struct image *picture, unsigned int column,
		       unsigned int row, unsigned int y)
{
	return (row * (lcd->cell_height + 1) + y) * picture->width + column * SIM_CELL_PITCH;
}

/* A cell outside the glass is left out. */
void picture_put(const struct lcd *lcd, struct image *picture, unsigned int column,
		 unsigned int row, const u8 *dots)
{
	if (column >= lcd->columns || row >= lcd->rows)
		return;

	for (unsigned int y = 0; y < lcd->cell_height; y++) {
		u8 *pixels = picture->pixels + pixel_at(lcd, picture, column, row, y);

		for (unsigned int x = 0; x < SIM_FONT_WIDTH; x++)
			pixels[x] = dots[y] & BIT(SIM_FONT_WIDTH - 1 - x) ? DRIVEN : 0;
	}
}

void picture_get(const struct lcd *lcd, const struct image *picture, unsigned int column,
		 unsigned int row, u8 *dots)
{
	memset(dots, 0, SIM_CELL_MAX_HEIGHT);
	for (unsigned int y = 0; y < lcd->cell_height; y++) {
		const u8 *pixels = picture->pixels + pixel_at(lcd, picture, column, row, y);

		for (unsigned int x = 0; x < SIM_FONT_WIDTH; x++)
			dots[y] = dots[y] << 1 | !!pixels[x];
	}
}

static void reverse_from(const struct lcd *lcd, struct image *picture, unsigned int column,
			 unsigned int row, unsigned int first_y)
{
	u8 dots[SIM_CELL_MAX_HEIGHT];

	picture_get(lcd, picture, column, row, dots);
	for (unsigned int y = first_y; y < lcd->cell_height; y++)
		dots[y] ^= SIM_FONT_ROW_MASK;
	picture_put(lcd, picture, column, row, dots);
}

void picture_reverse(const struct lcd *lcd, struct image *picture, unsigned int column,
		     unsigned int row)
{
	reverse_from(lcd, picture, column, row, 0);
}

/* The steady cursor is an underline where the cell has room for one. */
void picture_cursor(const struct lcd *lcd, struct image *picture, unsigned int column,
		    unsigned int row)
{
	reverse_from(lcd, picture, column, row,
		     lcd->cell_height > SIM_FONT_HEIGHT ? SIM_FONT_HEIGHT : 0);
}

/* Stretches a row to double height, and pushes those below it down. */
void picture_double(const struct lcd *lcd, struct image *picture, unsigned int row)
{
	u8 dots[SIM_CELL_MAX_HEIGHT], tall[2 * SIM_CELL_MAX_HEIGHT];

	for (unsigned int column = 0; column < lcd->columns; column++) {
		for (unsigned int below = lcd->rows - 1; below > row; below--) {
			picture_get(lcd, picture, column, below, dots);
			picture_put(lcd, picture, column, below + 1, dots);
		}

		picture_get(lcd, picture, column, row, dots);
		for (unsigned int y = 0; y < ARRAY_SIZE(tall); y++)
			tall[y] = dots[y / 2];
		picture_put(lcd, picture, column, row, tall);
		picture_put(lcd, picture, column, row + 1, tall + lcd->cell_height);
	}
}

void rom_dots(u8 code, u8 *dots)
{
	for (unsigned int y = 0; y < SIM_CELL_MAX_HEIGHT; y++)
		dots[y] = sim_rom_row(code, 0, y);
}

/* Rows are joined by '\n'. What does not fit is left out. */
struct image *picture_of(const struct lcd *lcd, const char *text)
{
	struct image *picture = picture_new(lcd);
	unsigned int column = 0, row = 0;
	u8 dots[SIM_CELL_MAX_HEIGHT];

	for (const u8 *code = (const u8 *)text; *code; code++) {
		if (*code == '\n') {
			column = 0;
			row++;
		} else if (*code >= SHOWN_GLYPH && *code < SHOWN_GLYPH + USER_GLYPHS) {
			picture_put(lcd, picture, column++, row, lcd->glyphs[*code - SHOWN_GLYPH]);
		} else {
			rom_dots(*code, dots);
			picture_put(lcd, picture, column++, row, dots);
		}
	}

	return picture;
}

/* Checks both halves of the blink period. */
void expect_picture(struct lcd *lcd, const struct image *steady, const struct image *blinked)
{
	lcd_wait();
	glass_wait(lcd->board, steady);
	board_control(lcd->board, "blinked 1");
	glass_wait(lcd->board, blinked);
	board_control(lcd->board, "blinked 0");
}

void expect_cursor(struct lcd *lcd, const char *text, enum cursor cursor, unsigned int column,
		   unsigned int row)
{
	struct image *steady = picture_of(lcd, text);
	struct image *blinked;

	if (cursor == CURSOR_STEADY)
		picture_cursor(lcd, steady, column, row);
	blinked = image_copy(steady);
	if (cursor == CURSOR_BLINKING)
		picture_reverse(lcd, blinked, column, row);

	expect_picture(lcd, steady, blinked);
}

void expect_text(struct lcd *lcd, const char *text)
{
	expect_cursor(lcd, text, CURSOR_HIDDEN, 0, 0);
}

void expect_dark(struct lcd *lcd)
{
	lcd_wait();
	glass_wait_lit(lcd->board, false);
}

static char *outputs_in_state(struct lcd *lcd, enum sim_output kind, enum sim_output_state state)
{
	struct sim_frame *frame = glass_read(lcd->board);
	const u8 *outputs = frame->outputs[kind];
	char *list = "";

	for (unsigned int first = 0; first < SIM_MAX_OUTPUTS; first++) {
		unsigned int last = first;

		if (outputs[first] != state)
			continue;
		while (last + 1 < SIM_MAX_OUTPUTS && outputs[last + 1] == state)
			last++;

		list = format("%s%s%u", list, *list ? "," : "", first);
		if (last > first)
			list = format("%s-%u", list, last);
		first = last;
	}

	return list;
}

/* Waits until exactly the outputs of a list such as "0,3-5" are in @state. */
void expect_outputs(struct lcd *lcd, enum sim_output kind, enum sim_output_state state,
		    const char *list)
{
	u64 deadline = 0;
	char *outputs;

	lcd_wait();
	do
		outputs = outputs_in_state(lcd, kind, state);
	while (strcmp(outputs, list) && keep_waiting(&deadline));

	check_str(outputs, list);
}
