// SPDX-License-Identifier: GPL-2.0-only
/*
 * The reference screen: no chip, no slots, no difference from the last picture.
 */
#include "screen.h"

static void put(struct screen *screen, unsigned int x, const u8 *dots)
{
	if (screen->y < screen->lcd->rows)
		screen->cells[screen->y][x] = dots;
}

void screen_print(struct screen *screen, const u8 *dots)
{
	if (screen->x < screen->lcd->columns)
		put(screen, screen->x++, dots);
}

static void erase_rest_of_row(struct screen *screen)
{
	for (unsigned int x = screen->x; x < screen->lcd->columns; x++)
		put(screen, x, NULL);
}

void screen_control(struct screen *screen, char control)
{
	switch (control) {
	case '\f':
		memset(screen->cells, 0, sizeof(screen->cells));
		screen->shift = 0;
		screen->x = 0;
		screen->y = 0;
		break;
	case '\n':
		erase_rest_of_row(screen);
		screen->x = 0;
		screen->y = (screen->y + 1) % screen->lcd->rows;
		break;
	case '\r':
		screen->x = 0;
		break;
	case '\t':
		screen_print(screen, NULL);
		break;
	case '\b':
		if (screen->x)
			screen->x--;
		screen_print(screen, NULL);
		screen->x--;
		break;
	}
}

void screen_escape(struct screen *screen, char letter)
{
	switch (letter) {
	case 'D':
	case 'd':
		screen->display_off = letter == 'd';
		break;
	case 'C':
	case 'c':
		screen->cursor = letter == 'C';
		break;
	case 'B':
	case 'b':
		screen->blink = letter == 'B';
		break;
	case 'N':
	case 'n':
		screen->one_line = letter == 'n';
		break;
	case 'F':
	case 'f':
		screen->large = letter == 'F';
		break;
	case 'l':
		if (screen->x)
			screen->x--;
		break;
	case 'r':
		if (screen->x < screen->lcd->columns)
			screen->x++;
		break;
	case 'L':
		screen->shift = (screen->shift + 1) % RING_COLUMNS;
		break;
	case 'R':
		screen->shift = (screen->shift + RING_COLUMNS - 1) % RING_COLUMNS;
		break;
	case 'k':
		erase_rest_of_row(screen);
		break;
	case 'I':
		*screen = (struct screen){ .lcd = screen->lcd, .cursor = true, .blink = true };
		break;
	}
}

static void draw_row(const struct screen *screen, struct image *picture, unsigned int y,
		     unsigned int row, bool blinked)
{
	const struct lcd *lcd = screen->lcd;
	unsigned int cursor_x = screen->x < lcd->columns ? screen->x : lcd->columns - 1;

	if (screen->one_line && y)
		return;

	for (unsigned int column = 0; column < lcd->columns; column++) {
		unsigned int x = (column + screen->shift) % RING_COLUMNS;

		if (screen->cells[y][x])
			picture_put(lcd, picture, column, row, screen->cells[y][x]);
		if (x != cursor_x || y != screen->y)
			continue;

		if (screen->blink && blinked)
			picture_reverse(lcd, picture, column, row);
		else if (!screen->blink && screen->cursor)
			picture_cursor(lcd, picture, column, row);
	}
}

struct image *screen_picture(const struct screen *screen, bool blinked)
{
	const struct lcd *lcd = screen->lcd;
	bool large = screen->large &&
		     (lcd->part->family == S1D12205 || lcd->part->family == S1D12400);
	bool doubles_third = large && lcd->part->family == S1D12205 && lcd->rows == 3;
	struct image *picture = picture_new(lcd);

	for (unsigned int row = 0; row < lcd->rows; row++)
		draw_row(screen, picture, doubles_third && row ? 2 : row, row, blinked);

	if (large)
		picture_double(lcd, picture, doubles_third ? 1 : 0);
	if (large && lcd->rows == 4)
		picture_double(lcd, picture, 2);

	return picture;
}
