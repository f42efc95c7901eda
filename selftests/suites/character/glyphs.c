// SPDX-License-Identifier: GPL-2.0-only
/*
 * Eight user glyphs on chips that hold four or six.
 */
#include "cases.h"

#define ALL_GLYPHS	"\x10\x11\x12\x13\x14\x15\x16\x17"
#define RANDOM_ROUNDS	40

static void define_all(struct lcd *lcd)
{
	for (unsigned int glyph = 0; glyph < USER_GLYPHS; glyph++)
		lcd_define(lcd, glyph);
}

static void print_glyphs(struct lcd *lcd, unsigned int count)
{
	for (unsigned int glyph = 0; glyph < count; glyph++)
		lcd_send_glyph(lcd, glyph);
}

static void defines_after_use(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	lcd_send(lcd, "a\7b\5\n\7");
	lcd_wait();
	define_all(lcd);
	expect_text(lcd, "a\027b\025\n\027");

	/* Defining leaves the position alone, and changes each cell that shows the glyph. */
	lcd_define(lcd, 7);
	lcd_send(lcd, "c");
	expect_text(lcd, "a\027b\025\n\027c");
}

static void define_rows(struct lcd *lcd, unsigned int glyph, u8 dots, unsigned int rows)
{
	char *hex = "";

	for (unsigned int y = 0; y < SIM_CELL_MAX_HEIGHT; y++) {
		lcd->glyphs[glyph][y] = rows & BIT(y) ? dots : 0;
		hex = format("%s%02x", hex, lcd->glyphs[glyph][y]);
	}
	lcd_send(lcd, format(ESC_L "G%u%s;", glyph, hex));
}

static void stands_in_for_the_excess(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	/* The last two glyphs are each one dot short of a character of the ROM. */
	define_all(lcd);
	define_rows(lcd, 6, 0x1e, BIT(3));
	define_rows(lcd, 7, 0x0f, BIT(6));
	print_glyphs(lcd, lcd->slots);
	lcd_send(lcd, "\6\7\ntext");
	expect_text(lcd, format("%.*s-_\ntext", lcd->slots, ALL_GLYPHS));

	/* The first in reading order gets the slot that comes free. */
	lcd_send(lcd, HOME "x");
	expect_text(lcd, format("x%.*s\x16_\ntext", lcd->slots - 1, ALL_GLYPHS + 1));

	/* A newcomer takes none away. */
	lcd_send(lcd, HOME "\7");
	expect_text(lcd, format("_%.*s\x16_\ntext", lcd->slots - 1, ALL_GLYPHS + 1));
}

/* LCDproc's bars: glyphs of 1 to 7 rows or 1 to 4 columns, and the HD44780's block. */
static void draws_bars(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	for (unsigned int glyph = 1; glyph < USER_GLYPHS; glyph++)
		define_rows(lcd, glyph, 0x1f, 0xff00 >> glyph);
	lcd_send(lcd, "\2\3\5\6");
	lcd_wait();
	lcd_send(lcd, "\7\377");
	expect_text(lcd, "\x12\x13\x15\x16\x16\x16");

	for (unsigned int glyph = 1; glyph <= 4; glyph++)
		define_rows(lcd, glyph, 0x3e0 >> glyph & 0x1f, 0xff);
	lcd_send(lcd, "\f\377\377\1\n\2\3\4");
	expect_text(lcd, "\x14\x14\x11\n\x12\x13\x14");
}

static void frees_slots_out_of_view(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	define_all(lcd);
	print_glyphs(lcd, USER_GLYPHS);
	lcd_wait();
	lcd_send(lcd, ESC_L "L" ESC_L "L" ESC_L "L" ESC_L "L");
	expect_text(lcd, ALL_GLYPHS + 4);
}

static void prefers_user_glyphs_to_the_font(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	define_all(lcd);
	lcd_send(lcd, "ä°");
	lcd_wait();
	print_glyphs(lcd, lcd->slots);
	expect_text(lcd, format("ao%.*s", lcd->slots, ALL_GLYPHS));
}

static void parses_definitions(const void *board)
{
	static const u8 dots[] = { 0x1f, 0x0a, 0x11, 0x04, 0x05, 0x06, 0x07, 0x08 };
	struct lcd *lcd = lcd_plug(board);

	memcpy(lcd->glyphs[1], dots, sizeof(dots));
	lcd_send(lcd, "\1" ESC_L "G10102030405060708;");
	/* Short, in both cases, and with bits that are no dots. */
	lcd_send(lcd, ESC_L "G1ff0AF1;");
	lcd_send(lcd, ESC_L "G91f1f1f1f1f1f1f1f;" ESC_L "G;x");
	expect_text(lcd, "\021x");
}

static unsigned int dots_apart(struct lcd *lcd, const u8 *a, const u8 *b)
{
	unsigned int count = 0;

	for (unsigned int y = 0; y < lcd->cell_height; y++)
		count += __builtin_popcount(a[y] ^ b[y]);

	return count;
}

/*
 * Whatever came before, as many glyphs show as there are slots, each in all its
 * cells. Where another glyph stands in, none that shows is more alike.
 */
static void check_slots_are_used(struct lcd *lcd, const u8 *wanted)
{
	unsigned int shown = 0, missing = 0, in_view, apart[SIM_MAX_COLUMNS];
	struct sim_frame *frame = glass_read(lcd->board);
	struct image *glass = glass_image(lcd->board);
	u8 dots[SIM_CELL_MAX_HEIGHT];

	for (unsigned int column = 0; column < lcd->columns; column++) {
		picture_get(lcd, glass, column, 0, dots);
		apart[column] = dots_apart(lcd, dots, lcd->glyphs[wanted[column]]);
		*(apart[column] ? &missing : &shown) |= BIT(wanted[column]);
	}

	in_view = __builtin_popcount(shown | missing);
	check_eq(shown & missing, 0);
	check_eq(__builtin_popcount(shown), in_view < lcd->slots ? in_view : lcd->slots);

	for (unsigned int column = 0; column < lcd->columns; column++)
		for (unsigned int glyph = 0; glyph < USER_GLYPHS; glyph++)
			if (shown & BIT(glyph) && frame->cells[0][column] & SIM_CELL_GLYPH)
				check(apart[column] <= dots_apart(lcd, lcd->glyphs[glyph],
								  lcd->glyphs[wanted[column]]));
}

static void shares_slots_at_random(const void *board)
{
	struct lcd *lcd = lcd_plug(board);
	u8 wanted[SIM_MAX_COLUMNS] = { };

	define_all(lcd);
	for (unsigned int round = 0; round < RANDOM_ROUNDS; round++) {
		unsigned int first = random_below(lcd->columns);
		unsigned int count = random_below(5);

		for (unsigned int column = first; count-- && column < lcd->columns; column++)
			wanted[column] = random_below(USER_GLYPHS);
		lcd_send(lcd, HOME);
		lcd_write(lcd, wanted, lcd->columns);
		lcd_define(lcd, random_below(USER_GLYPHS));

		lcd_wait();
		board_settle(lcd->board);
		check_slots_are_used(lcd, wanted);
	}
}

void glyph_cases(void)
{
	lcd_each(EVERY_FAMILY, defines_after_use, "glyphs can be defined after their text");
	lcd_each(EVERY_FAMILY, stands_in_for_the_excess, "a glyph without a slot has a stand-in");
	lcd_each(PLAIN_16X2, draws_bars, "bars with too many glyphs are still bars");
	lcd_each(EVERY_FAMILY, frees_slots_out_of_view, "glyphs out of view hold no slot");
	lcd_each(EVERY_FAMILY, prefers_user_glyphs_to_the_font, "user glyphs come before the font");
	lcd_each(EVERY_FAMILY, parses_definitions, "short and wrong glyph definitions");
	lcd_each(EVERY_FAMILY, shares_slots_at_random, "random glyphs use every slot");
}
