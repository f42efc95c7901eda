// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each of charlcd's control characters and escapes, by what it does to an HD44780.
 */
#include "cases.h"

#define RING_COLUMNS	40
#define FULL_ROW	"0123456789abcdef"
#define HIDDEN		(-1)

/* On 16x2, with the steady cursor on. */
static const struct example {
	const char *name;
	const char *sent;
	const char *shown;
	int column;
	int row;
} examples[] = {
	{ "form feed clears", "one\ntwo\fx", "x", 1, 0 },
	{ "ESC[2J clears", "one\ntwo\033[2Jx", "x", 1, 0 },
	{ "home keeps the text", "one\ntwo" HOME "x", "xne\ntwo", 1, 0 },
	{ "newline erases the rest of the row", "abcdef\rab\nc", "ab\nc", 1, 1 },
	{ "the first row follows the last", "one\ntwo\nx", "xne\ntwo", 1, 0 },
	{ "carriage return keeps the row", "one\ntwo\rx", "one\nxwo", 1, 1 },
	{ "CR LF erases its row", "one\r\ntwo", "\ntwo", 3, 1 },
	{ "backspace erases a cell", "abc\b", "ab", 2, 0 },
	{ "backspace stays in its row", "one\ntwo\r\b", "one\n wo", 0, 1 },
	{ "backspace from beyond a full row", FULL_ROW "\b", "0123456789abcde", 15, 0 },
	{ "tab is a space", "abc\ra\t", "a c", 2, 0 },
	{ "text does not wrap", FULL_ROW "ghi", FULL_ROW, 15, 0 },
	{ "a move to column and row", ESC_L "x3y1;a", "\n   a", 4, 1 },
	{ "a move to row and column", ESC_L "y1x3;a", "\n   a", 4, 1 },
	{ "a move keeps what it leaves out", "ab" ESC_L "y1;c" ESC_L "x0;d", "ab\nd c", 1, 1 },
	{ "a malformed move does nothing", "a" ESC_L "x;b", "ab", 2, 0 },
	{ "the cursor rests on the last column", ESC_L "x99;a", "", 15, 0 },
	{ "the cursor hides below the last row", ESC_L "y2;a", "", HIDDEN, 0 },
	{ "cursor left", "abc" ESC_L "l" ESC_L "lx", "axc", 2, 0 },
	{ "cursor left stops at the edge", ESC_L "lx", "x", 1, 0 },
	{ "cursor right", "abc\r" ESC_L "rx", "axc", 2, 0 },
	{ "cursor left from beyond a full row", FULL_ROW ESC_L "l" ESC_L "lx", "0123456789abcdxf",
	  15, 0 },
	{ "kill erases the rest of the row", "abcdef\nghi" ESC_L "x2y0;" ESC_L "kx", "abx\nghi",
	  3, 0 },
	{ "shift left moves rows and cursor", "one\ntwo" ESC_L "L", "ne\nwo", 2, 1 },
	{ "shift right moves rows and cursor", "one\ntwo" ESC_L "R", " one\n two", 4, 1 },
	{ "text that was shifted out comes back", FULL_ROW ESC_L "R" ESC_L "L", FULL_ROW, 15, 0 },
	{ "the cursor hides when shifted out", "ab\r" ESC_L "L", "b", HIDDEN, 0 },
	{ "printing follows the shift", ESC_L "R" ESC_L "Rab", "  ab", 4, 0 },
	{ "home keeps the shift", "ab" ESC_L "R" HOME "x", " xb", 2, 0 },
	{ "clear undoes the shift", "ab" ESC_L "R\fx", "x", 1, 0 },
	{ "one line hides the other", "one\ntwo" ESC_L "n", "one", HIDDEN, 0 },
	{ "two lines bring it back", "one" ESC_L "n\ntwo" ESC_L "N", "one\ntwo", 3, 1 },
	{ "a missing large font does nothing", "one\ntwo" ESC_L "F", "one\ntwo", 3, 1 },
	{ "cursor off", "a" ESC_L "c", "a", HIDDEN, 0 },
	{ "display on brings both back", "a" ESC_L "d" ESC_L "D", "a", 1, 0 },
	{ "newline ends an unknown escape", "a\033[31mlost\nb", "a\nb", 1, 1 },
};

static void follows_example(const void *arg)
{
	const struct example *example = arg;
	enum cursor cursor = example->column == HIDDEN ? CURSOR_HIDDEN : CURSOR_STEADY;
	struct lcd *lcd = lcd_plug(PLAIN_16X2);

	lcd_send(lcd, format(ESC_L "C%s", example->sent));
	expect_cursor(lcd, example->shown, cursor, example->column, example->row);

	/* And again with each step reaching the glass. */
	lcd_send(lcd, "\f" ESC_L "C" ESC_L "N" ESC_L "D");
	for (const char *byte = example->sent; *byte; byte++) {
		lcd_write(lcd, byte, 1);
		lcd_wait();
	}
	expect_cursor(lcd, example->shown, cursor, example->column, example->row);
}

static void shifts_round_a_ring(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	lcd_send(lcd, "ring");
	for (unsigned int i = 0; i < RING_COLUMNS - lcd->columns + 2; i++)
		lcd_send(lcd, ESC_L "L");
	expect_text(lcd, format("%*s", lcd->columns, "ri"));

	for (unsigned int i = 0; i < lcd->columns - 2; i++)
		lcd_send(lcd, ESC_L "L");
	expect_text(lcd, "ring");
}

/* An HD44780 blinks whether or not its cursor is on; these chips need both bits. */
static void blinks_without_the_cursor(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	lcd_send(lcd, "ab\r" ESC_L "B");
	expect_cursor(lcd, "ab", CURSOR_BLINKING, 0, 0);
	lcd_send(lcd, ESC_L "C" ESC_L "b");
	expect_cursor(lcd, "ab", CURSOR_STEADY, 0, 0);
}

static void initialises_afresh(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	lcd_define(lcd, 1);
	lcd_send(lcd, "old\ntext" ESC_L "R" ESC_L "F" ESC_L "n" ESC_L "d");
	expect_dark(lcd);

	lcd_send(lcd, ESC_L "Inew\n\1");
	expect_cursor(lcd, "new\n\x11", CURSOR_BLINKING, 1, 1);
}

static void switches_the_backlight(const void *board)
{
	struct lcd *lcd = lcd_plug(board);
	long on;

	lcd_send(lcd, ESC_L "-" ESC_L "+");
	lcd_wait();
	on = board_register(lcd->board, "backlight");
	check(on > 0);
	lcd_send(lcd, ESC_L "-");
	board_wait_register(lcd->board, "backlight", 0);

	/* A flash ends by itself. */
	lcd_send(lcd, ESC_L "*");
	board_wait_register(lcd->board, "backlight", on);
	board_wait_register(lcd->board, "backlight", 0);

	lcd_send(lcd, ESC_L "+");
	board_wait_register(lcd->board, "backlight", on);
	lcd_send(lcd, ESC_L "I");
	board_wait_register(lcd->board, "backlight", 0);
}

void escape_cases(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(examples); i++)
		tap_case(follows_example, &examples[i], "%s", examples[i].name);

	lcd_each(EVERY_FAMILY, shifts_round_a_ring, "rows shift round a ring of 40 cells");
	lcd_each(EVERY_FAMILY, blinks_without_the_cursor, "blink works with the cursor off");
	lcd_each(EVERY_FAMILY, initialises_afresh, "initialising undoes all but the glyphs");
	lcd_each("backlit", switches_the_backlight, "the backlight goes on, off and flashes");
}
