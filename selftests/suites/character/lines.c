// SPDX-License-Identifier: GPL-2.0-only
/*
 * Double height, line blink, line scroll and the double cursor.
 */
#include "cases.h"

static const char *const words[] = { "Zero", "One", "Two", "Three", "Four" };

#define FOUR_ROWS	"Zero\nOne\nTwo\nThree"

static void fill_lines(struct lcd *lcd, unsigned int count)
{
	for (unsigned int line = 0; line < count; line++)
		lcd_send(lcd, format(ESC_L "x0y%u;%s", line, words[line]));
}

static void has_a_large_font(const void *board)
{
	struct lcd *lcd = lcd_plug(board);
	bool doubles_third = lcd->part->family == S1D12205 && lcd->rows == 3;
	struct image *want = picture_of(lcd, doubles_third ? "Zero\nTwo" : FOUR_ROWS);

	picture_double(lcd, want, doubles_third ? 1 : 0);
	if (lcd->rows == 4)
		picture_double(lcd, want, 2);

	fill_lines(lcd, lcd->rows);
	lcd_send(lcd, ESC_L "F");
	expect_picture(lcd, want, want);
	lcd_send(lcd, ESC_L "f");
	expect_text(lcd, FOUR_ROWS);
}

static void doubles_chosen_lines(const void *board)
{
	struct lcd *lcd = lcd_plug(board);
	struct image *want = picture_of(lcd, FOUR_ROWS);

	fill_lines(lcd, lcd->rows);
	attr_write(lcd->board, "double_height", "1");
	check_eq(attr_try_write(lcd->board, "double_height", "4"), -EINVAL);
	check_str(attr_read(lcd->board, "double_height"), "1");
	picture_double(lcd, want, 1);
	expect_picture(lcd, want, want);

	attr_write(lcd->board, "double_height", "\n");
	expect_text(lcd, FOUR_ROWS);
}

static void blinks_chosen_lines(const void *board)
{
	struct lcd *lcd = lcd_plug(board);
	struct image *blinked = picture_of(lcd, FOUR_ROWS);

	fill_lines(lcd, lcd->rows);
	attr_write(lcd->board, "line_blink", "1");
	check_eq(attr_try_write(lcd->board, "line_blink", "4"), -EINVAL);
	for (unsigned int column = 0; column < lcd->columns; column++)
		picture_reverse(lcd, blinked, column, 1);
	expect_picture(lcd, picture_of(lcd, FOUR_ROWS), blinked);

	attr_write(lcd->board, "line_blink", "\n");
	expect_text(lcd, FOUR_ROWS);
}

static void scrolls_five_lines(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	fill_lines(lcd, ARRAY_SIZE(words));
	for (int scroll = 3; scroll >= 0; scroll--) {
		char *text = "";

		for (unsigned int row = 0; row < lcd->rows; row++)
			text = format("%s%s\n", text, words[(scroll + row) % ARRAY_SIZE(words)]);
		attr_write(lcd->board, "line_scroll", "%d", scroll);
		expect_text(lcd, text);
	}
	check_eq(attr_try_write(lcd->board, "line_scroll", "4"), -EINVAL);

	/* The chip's own home command would undo the scroll. */
	attr_write(lcd->board, "line_scroll", "1");
	lcd_send(lcd, ESC_L "C" HOME ESC_L "y1;");
	expect_cursor(lcd, "One\nTwo\nThree\nFour", CURSOR_STEADY, 0, 0);
}

static void gives_slots_to_lines_in_view(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	for (unsigned int glyph = 0; glyph < USER_GLYPHS; glyph++) {
		if (glyph == lcd->slots)
			lcd_send(lcd, ESC_L "x0y2;");
		lcd_define(lcd, glyph);
		lcd_send_glyph(lcd, glyph);
	}
	expect_text(lcd, "\x10\x11\x12\x13\x14\x15");

	attr_write(lcd->board, "line_scroll", "1");
	expect_text(lcd, "\n\x16\x17");
}

static void doubles_the_cursor(const void *board)
{
	struct lcd *lcd = lcd_plug(board);
	struct image *want = picture_of(lcd, "abc");

	lcd_send(lcd, "abc\r" ESC_L "C");
	attr_write(lcd->board, "double_cursor", "1");
	check_eq(attr_number(lcd->board, "double_cursor"), 1);
	picture_cursor(lcd, want, 0, 0);
	picture_cursor(lcd, want, 1, 0);
	expect_picture(lcd, want, want);

	attr_write(lcd->board, "double_cursor", "0");
	expect_cursor(lcd, "abc", CURSOR_STEADY, 0, 0);
}

void line_cases(void)
{
	lcd_each("spi-s1d12205 spi-s1d1240 wired-s1d12205 wired-s1d12400", has_a_large_font,
		 "the large font is double height");
	lcd_each("spi-s1d1240", doubles_chosen_lines, "a chosen line has double height");
	lcd_each("spi-s1d1240", blinks_chosen_lines, "a chosen line blinks");
	lcd_each("spi-s1d1240", scrolls_five_lines, "the five lines scroll");
	lcd_each("spi-s1d12402", gives_slots_to_lines_in_view, "glyph slots follow the scroll");
	lcd_each("spi-s1d12303 spi-s1d12304", doubles_the_cursor, "the double cursor");
}
