// SPDX-License-Identifier: GPL-2.0-only
/*
 * A character display as a program uses it.
 */
#include <unistd.h>

#include "text.h"

/* Long enough for a change that should not come to have come. */
#define UPDATE_MS	40

static const struct part parts[] = {
	{ "s1d12200", S1D12200, 12, 3, .symbols = 120, .icons = 5, .signal_dots = 0x1b },
	{ "s1d12201", S1D12200, 12, 2, .symbols = 120, .icons = 5, .signal_dots = 0x1b },
	{ "s1d12202", S1D12200, 12, 2, .symbols = 120, .icons = 5 },
	{ "s1d12210", S1D12200, 12, 2, .symbols = 120, .icons = 10, .signal_dots = 0x1b },
	{ "s1d12205", S1D12205, 12, 3, .symbols = 120, .icons = 10, .signal_dots = 0x1b },
	{ "s1d12300", S1D12300, 12, 4, .symbols = 52, .signal_dots = 0x1f, .indicator = true },
	{ "s1d12301", S1D12300, 12, 3, .symbols = 52, .signal_dots = 0x1f, .indicator = true },
	{ "s1d12302", S1D12300, 12, 2, .symbols = 52, .signal_dots = 0x1f, .indicator = true },
	{ "s1d12303", S1D12300, 16, 2, .symbols = 64, .indicator = true },
	{ "s1d12304", S1D12300, 12, 4, .symbols = 48, .signal_dots = 0x11 },
	{ "s1d12305", S1D12300, 12, 2, .symbols = 48, .signal_dots = 0x11 },
	{ "s1d12400", S1D12400, 16, 4, .symbols = 160, .icons = 10 },
	{ "s1d12401", S1D12400, 16, 3, .symbols = 160, .icons = 10 },
	{ "s1d12402", S1D12400, 16, 2, .symbols = 160, .icons = 10 },
};

static const struct part *find_part(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
		if (!strcmp(parts[i].name, name))
			return &parts[i];

	fail("%s is no character part", name);
}

/* Plugs the board in, and leaves /dev/lcd closed. */
struct lcd *lcd_attach(const char *board)
{
	struct lcd *lcd = zalloc(sizeof(*lcd));

	lcd->board = board_plug(board);
	lcd->part = find_part(board_register_text(lcd->board, "part"));
	lcd->fd = -1;
	lcd->columns = dt_u32(lcd->board, "display-width-chars", lcd->part->columns);
	lcd->rows = dt_u32(lcd->board, "display-height-chars", lcd->part->rows);
	lcd->cell_height = lcd->part->family == S1D12300 ? 7 : 8;
	lcd->slots = lcd->part->family == S1D12400 ? 6 : 4;
	lcd->max_contrast = lcd->part->family == S1D12300 ? 15 : 31;

	return lcd;
}

struct lcd *lcd_plug(const char *board)
{
	struct lcd *lcd = lcd_attach(board);

	lcd->fd = lcd_open();

	return lcd;
}

void lcd_write(struct lcd *lcd, const void *bytes, size_t count)
{
	check_eq(write(lcd->fd, bytes, count), count);
}

void lcd_send(struct lcd *lcd, const char *text)
{
	lcd_write(lcd, text, strlen(text));
}

void lcd_send_glyph(struct lcd *lcd, u8 glyph)
{
	lcd_write(lcd, &glyph, 1);
}

/* Gives a user glyph random dots, under a top row that tells it from the others. */
void lcd_define(struct lcd *lcd, unsigned int glyph)
{
	u8 *dots = lcd->glyphs[glyph];
	char *hex = "";

	for (unsigned int y = 0; y < SIM_CELL_MAX_HEIGHT; y++) {
		dots[y] = y ? random_below(SIM_FONT_ROW_MASK + 1) : 0x18 | glyph;
		hex = format("%s%02x", hex, dots[y]);
	}

	lcd_send(lcd, format(ESC_L "G%u%s;", glyph, hex));
}

void lcd_wait(void)
{
	sleep_ms(UPDATE_MS);
}

/* Runs a case on each board whose name starts with one of the words of @boards. */
void lcd_each(const char *boards, void (*run)(const void *board), const char *name)
{
	char *words = format("%s", boards);
	char *prefix;

	while ((prefix = strsep(&words, " ")))
		for (char **board = board_list(prefix); *board; board++)
			tap_case(run, *board, "%s: %s", *board, name);
}
