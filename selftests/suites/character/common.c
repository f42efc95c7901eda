// SPDX-License-Identifier: GPL-2.0-only
/*
 * What every part does, under each of its names and on each bus.
 */
#include <sys/utsname.h>

#include "cases.h"

#define EVERY_NAME_AND_BUS	"spi- parallel-"

static void greets_and_describes_itself(const void *board)
{
	struct lcd *lcd = lcd_attach(board);
	struct utsname kernel;

	check_eq(uname(&kernel), 0);
	expect_text(lcd, format("Linux-%s", kernel.release));

	check_str(attr_read(lcd->board, "part"), lcd->part->name);
	check_eq(attr_number(lcd->board, "columns"), lcd->columns);
	check_eq(attr_number(lcd->board, "rows"), lcd->rows);
	check_eq(attr_number(lcd->board, "glyph_slots"), lcd->slots);
	check_eq(attr_number(lcd->board, "max_contrast"), lcd->max_contrast);
	check_range(board_register(lcd->board, "contrast"), lcd->max_contrast / 2,
		    lcd->max_contrast / 2 + 1);

	lcd->fd = lcd_open();
	expect_text(lcd, "");
}

/* But for the two signs that some ROMs lack */
static void shows_all_of_ascii(struct lcd *lcd)
{
	for (char next = ' '; next < '~';) {
		char *text = "";

		for (unsigned int row = 0; row < lcd->rows; row++) {
			for (unsigned int column = 0; column < lcd->columns; column++) {
				next += next == '\\';
				text = format("%s%c", text, next < '~' ? next++ : '!' + column);
			}
			text = format("%s\n", text);
		}

		lcd_send(lcd, text);
		expect_text(lcd, text);
	}
}

static void shows_the_cursor(struct lcd *lcd)
{
	unsigned int column = lcd->columns - 1, row = lcd->rows - 1;

	lcd_send(lcd, "\fab" ESC_L "C");
	expect_cursor(lcd, "ab", CURSOR_STEADY, 2, 0);
	lcd_send(lcd, format(ESC_L "x%uy%u;" ESC_L "B", column, row));
	expect_cursor(lcd, "ab", CURSOR_BLINKING, column, row);
	lcd_send(lcd, ESC_L "c" ESC_L "b");
	expect_text(lcd, "ab");
}

static void fills_the_glyph_slots(struct lcd *lcd)
{
	char *text = "";

	lcd_send(lcd, "\f");
	for (unsigned int glyph = USER_GLYPHS - lcd->slots; glyph < USER_GLYPHS; glyph++) {
		lcd_define(lcd, glyph);
		lcd_send_glyph(lcd, glyph);
		text = format("%s%c", text, SHOWN_GLYPH + glyph);
	}
	expect_text(lcd, text);
}

static void sleeps_and_wakes(struct lcd *lcd)
{
	lcd_send(lcd, "\fbefore" ESC_L "d");
	glass_wait_lit(lcd->board, false);
	board_wait_register(lcd->board, "sleep", 1);
	board_wait_register(lcd->board, "power", 0);
	board_wait_register(lcd->board, "oscillator", 0);

	lcd_send(lcd, "\nasleep");
	expect_dark(lcd);
	lcd_send(lcd, ESC_L "D");
	expect_text(lcd, "before\nasleep");
}

static void sets_the_contrast(struct lcd *lcd)
{
	const unsigned int values[] = { 0, lcd->max_contrast, 5 };

	lcd_send(lcd, "\fab" ESC_L "C");
	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		attr_write(lcd->board, "contrast", "%u", values[i]);
		board_wait_register(lcd->board, "contrast", values[i]);
	}
	check_eq(attr_try_write(lcd->board, "contrast", "%u", lcd->max_contrast + 1), -EINVAL);
	check_eq(attr_number(lcd->board, "contrast"), 5);

	/* Most parts take the volume through the address counter, which is the cursor. */
	expect_cursor(lcd, "ab", CURSOR_STEADY, 2, 0);
}

static void shows_text(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	shows_all_of_ascii(lcd);
	shows_the_cursor(lcd);
	fills_the_glyph_slots(lcd);
	sleeps_and_wakes(lcd);
	sets_the_contrast(lcd);
}

/* Plain arithmetic on these would reach every address of the chip. */
static void keeps_to_the_text(const void *board)
{
	static const struct sim_frame nothing;
	struct lcd *lcd = lcd_plug(board);
	long contrast;

	lcd_send(lcd, "kept");
	expect_text(lcd, "kept");
	contrast = board_register(lcd->board, "contrast");

	for (unsigned int y = lcd->rows; y < 17; y++)
		lcd_send(lcd, format(ESC_L "x0y%u;~~~~~~~~~~~~~~~~" ESC_L "x1;" ESC_L "k", y));
	for (unsigned int x = lcd->columns; x < 260; x++)
		lcd_send(lcd, format(ESC_L "x%uy0;~", x));
	lcd_send(lcd, ESC_L "x0y4294967295;~" ESC_L "x4294967295y0;~");

	expect_text(lcd, "kept");
	check_eq(board_register(lcd->board, "contrast"), contrast);
	check(!memcmp(glass_read(lcd->board)->outputs, nothing.outputs, sizeof(nothing.outputs)));
}

void common_cases(void)
{
	lcd_each(EVERY_NAME_AND_BUS, greets_and_describes_itself,
		 "shows the boot message, and its size in sysfs");
	lcd_each(EVERY_NAME_AND_BUS " wired-", shows_text,
		 "text, cursor, glyphs, sleep and contrast");
	lcd_each(EVERY_PART, keeps_to_the_text, "no position writes outside the text");
}
