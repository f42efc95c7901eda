// SPDX-License-Identifier: GPL-2.0-only
/*
 * What was written to /dev/lcd. This stands in for the parts of an HD44780
 * that Epson's chips lack: clear, shift, and eight user glyphs.
 */

#include <linux/hex.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

/* A shift rotates each line through this many cells, as on an HD44780. */
#define SHIFT_RING		40

#define BYTE_ORDER_MARK		0xfeff
#define FIRST_SURROGATE		0xd800
#define LAST_SURROGATE		0xdfff
#define REPLACEMENT_CHARACTER	0xfffd

void clcd_screen_init(struct clcd_screen *screen, unsigned int columns, unsigned int lines)
{
	memset(screen, 0, sizeof(*screen));
	screen->columns = columns;
	screen->lines = lines;
	screen->on = true;
	clcd_screen_clear(screen);
}

void clcd_screen_clear(struct clcd_screen *screen)
{
	unsigned int line;

	for (line = 0; line < CLCD_MAX_LINES; line++)
		memset32(screen->cells[line], ' ', CLCD_MAX_COLUMNS);

	screen->shift = 0;
	clcd_screen_move(screen, 0, 0);
}

void clcd_screen_move(struct clcd_screen *screen, unsigned long x, unsigned long y)
{
	screen->x = x;
	screen->y = y;
	screen->utf8.missing = 0;
}

void clcd_screen_shift(struct clcd_screen *screen, bool left)
{
	screen->shift = (screen->shift + (left ? 1 : SHIFT_RING - 1)) % SHIFT_RING;
}

void clcd_screen_set_raw(struct clcd_screen *screen, bool raw)
{
	if (screen->raw != raw)
		screen->utf8.missing = 0;
	screen->raw = raw;
}

static void put_cell(struct clcd_screen *screen, u32 cell)
{
	if (screen->x >= screen->columns)
		return;

	if (screen->y < screen->lines)
		screen->cells[screen->y][screen->x] = cell;
	screen->x++;
}

static void start_sequence(struct clcd_screen *screen, u32 bits, unsigned int missing, u32 least)
{
	screen->utf8.code = bits;
	screen->utf8.missing = missing;
	screen->utf8.least = least;
}

static void continue_sequence(struct clcd_screen *screen, u8 byte)
{
	u32 code = screen->utf8.code << 6 | (byte & 0x3f);

	screen->utf8.code = code;
	if (--screen->utf8.missing || code == BYTE_ORDER_MARK)
		return;

	if (code < screen->utf8.least || code > CLCD_MAX_CODE_POINT ||
	    (code >= FIRST_SURROGATE && code <= LAST_SURROGATE))
		code = REPLACEMENT_CHARACTER;
	put_cell(screen, code);
}

static void put_first_byte(struct clcd_screen *screen, u8 byte)
{
	if (byte < CLCD_USER_GLYPHS)
		put_cell(screen, CLCD_CELL_USER | byte);
	else if (screen->raw && byte != ' ')	/* charlcd erases with spaces */
		put_cell(screen, CLCD_CELL_RAW | byte);
	else if (byte < 0x80)
		put_cell(screen, byte);
	else if ((byte & 0xe0) == 0xc0)
		start_sequence(screen, byte & 0x1f, 1, 0x80);
	else if ((byte & 0xf0) == 0xe0)
		start_sequence(screen, byte & 0x0f, 2, 0x800);
	else if ((byte & 0xf8) == 0xf0)
		start_sequence(screen, byte & 0x07, 3, 0x10000);
	else
		put_cell(screen, REPLACEMENT_CHARACTER);
}

/**
 * clcd_screen_put() - print one byte at the cursor
 * @screen: the screen
 * @byte: the byte
 *
 * Return: how far the cursor moved. That is 0 within a UTF-8 sequence, and 2
 * for a character that cuts one short.
 */
unsigned int clcd_screen_put(struct clcd_screen *screen, u8 byte)
{
	unsigned long start = screen->x;

	if (!screen->utf8.missing) {
		put_first_byte(screen, byte);
	} else if ((byte & 0xc0) == 0x80) {
		continue_sequence(screen, byte);
	} else {
		screen->utf8.missing = 0;
		put_cell(screen, REPLACEMENT_CHARACTER);
		put_first_byte(screen, byte);
	}

	return screen->x - start;
}

/**
 * clcd_screen_define_glyph() - carry out the glyph escape
 * @screen: the screen
 * @definition: the glyph's digit, two characters a row, and a semicolon
 *
 * As in the hd44780 driver, a character that is no hex digit counts as 0 in
 * the first half of a row, and an unknown glyph is ignored. A row whose second
 * half is no hex digit is skipped.
 */
void clcd_screen_define_glyph(struct clcd_screen *screen, const char *definition)
{
	unsigned int glyph = definition[0] - '0';
	const char *digits = definition + 1;
	unsigned int row = 0;

	if (glyph >= CLCD_USER_GLYPHS)
		return;

	for (; digits[0] && digits[1] && row < CLCD_GLYPH_HEIGHT; digits += 2) {
		int high = max(hex_to_bin(digits[0]), 0);
		int low = hex_to_bin(digits[1]);

		if (low >= 0)
			screen->glyphs[glyph][row++] =
				(high << 4 | low) & GENMASK(CLCD_GLYPH_WIDTH - 1, 0);
	}
}

static bool line_shows(const struct clcd_screen *screen, unsigned long line)
{
	return line < (screen->one_line ? 1 : screen->lines);
}

/* What shows at a place on the glass, after the shift. */
u32 clcd_screen_cell(const struct clcd_screen *screen, unsigned int column, unsigned int line)
{
	unsigned int x = (column + screen->shift) % SHIFT_RING;

	if (!line_shows(screen, line) || column >= screen->columns || x >= screen->columns)
		return ' ';

	return screen->cells[line][x];
}

/* The column of the glass in which the cursor shows, or -1 if it does not. */
int clcd_screen_cursor_column(const struct clcd_screen *screen)
{
	unsigned int x = min_t(unsigned long, screen->x, screen->columns - 1);
	unsigned int column = (x + SHIFT_RING - screen->shift) % SHIFT_RING;

	if (!screen->cursor && !screen->blink)
		return -1;
	if (!line_shows(screen, screen->y) || column >= screen->columns)
		return -1;

	return column;
}
