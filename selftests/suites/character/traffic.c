// SPDX-License-Identifier: GPL-2.0-only
/*
 * What is sent to the chip, and what the glass does meanwhile.
 */
#include "cases.h"

#define SCREEN(digit)	"Out 2" digit ".5 C\nIn  19.0 C"
#define REDRAW_GAP_MS	2
#define PROMISED_MS	20

static void start_watching(struct lcd *lcd)
{
	board_settle(lcd->board);
	board_control(lcd->board, "clear");
	board_control(lcd->board, "watch 1");
}

static void sends_only_changes(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	lcd_send(lcd, SCREEN("1"));
	start_watching(lcd);
	lcd_send(lcd, "\f" SCREEN("1"));
	board_settle(lcd->board);
	expect_text(lcd, SCREEN("1"));
	check_eq(board_counter(lcd->board, "bytes"), 0);

	lcd_send(lcd, "\f" SCREEN("2"));
	expect_text(lcd, SCREEN("2"));
	check_range(board_counter(lcd->board, "bytes"), 1, 3);

	/* The third byte takes a visible cursor back to its place. */
	lcd_send(lcd, ESC_L "C");
	start_watching(lcd);
	lcd_send(lcd, "\f" SCREEN("3"));
	expect_cursor(lcd, SCREEN("3"), CURSOR_STEADY, strlen("In  19.0 C"), 1);
	check_range(board_counter(lcd->board, "bytes"), 1, 3);
}

/* The guest counts its time in instructions, so a busy host cannot fail this. */
static void sends_promptly(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	expect_text(lcd, "");
	for (unsigned int pause = 0; pause < 10; pause++) {
		sleep_ms(pause);
		lcd_send(lcd, format("\r%u", pause));
		sleep_ms(PROMISED_MS);
		glass_check(lcd->board, picture_of(lcd, format("%u", pause)));
	}
}

static void check_only_one_cell_changed(struct lcd *lcd, unsigned int column, unsigned int row)
{
	static const u8 blank[SIM_CELL_MAX_HEIGHT];
	struct image *changed = glass_changed(lcd->board);
	size_t size = changed->width * changed->height;

	check(memcmp(changed->pixels, picture_new(lcd)->pixels, size));
	picture_put(lcd, changed, column, row, blank);
	check(!memcmp(changed->pixels, picture_new(lcd)->pixels, size));
}

/* The pauses sweep the clear across the moment when the driver sends what came before. */
static void redraws_without_flicker(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	lcd_send(lcd, SCREEN("0") "°");
	start_watching(lcd);

	for (unsigned int pause = 0; pause < 30; pause++) {
		lcd_send(lcd, "\f");
		sleep_ms(REDRAW_GAP_MS);
		lcd_send(lcd, format(SCREEN("%u") "°", pause % 10));
		sleep_ms(pause);
	}

	board_settle(lcd->board);
	check_only_one_cell_changed(lcd, strlen("Out 2"), 0);
}

static void keeps_up_with_endless_redrawing(const void *board)
{
	struct lcd *lcd = lcd_plug(board);
	u64 end = now_ms() + DEADLINE_MS;

	expect_text(lcd, "");
	while (!glass_shows(lcd->board, picture_of(lcd, SCREEN("1")))) {
		check(now_ms() < end);
		lcd_send(lcd, "\f" SCREEN("1"));
		sleep_ms(REDRAW_GAP_MS);
	}
}

/* A slot that changes hands must not show its new dots in its old cell. */
static void swaps_glyphs_in_place(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	for (unsigned int glyph = 0; glyph < USER_GLYPHS; glyph++)
		lcd_define(lcd, glyph);
	for (unsigned int glyph = 0; glyph < lcd->slots; glyph++)
		lcd_send_glyph(lcd, glyph);

	start_watching(lcd);
	lcd_send(lcd, ESC_L "x1;\7");
	expect_text(lcd, format("%.*s", lcd->slots, "\x10\x17\x12\x13\x14\x15"));
	check_only_one_cell_changed(lcd, 1, 0);
}

/* The cursor is the address counter, which a refresh takes all over the RAM. */
static void refreshes_unseen(const void *board)
{
	struct lcd *lcd = lcd_plug(board);
	u64 deadline = 0;

	lcd_define(lcd, 1);
	lcd_send(lcd, SCREEN("\1") ESC_L "F");
	attr_write(lcd->board, "symbols", "0,7");
	if (lcd->part->icons)
		attr_write(lcd->board, "icons", "1");
	start_watching(lcd);

	attr_write(lcd->board, "refresh_interval_ms", "200");
	while (attr_number(lcd->board, "counters/refreshes") < 3)
		check(keep_waiting(&deadline));
	check(board_counter(lcd->board, "bytes") > 2 * lcd->columns * lcd->rows);
	check_eq(board_counter(lcd->board, "changes"), 0);
}

void traffic_cases(void)
{
	lcd_each(EVERY_FAMILY " parallel-s1d12400-6800-4", sends_only_changes,
		 "a redrawn screen costs nothing, and one changed cell at most 3 bytes");
	lcd_each(PLAIN_16X2, sends_promptly, "a change shows within 20 ms");
	lcd_each(EVERY_FAMILY, redraws_without_flicker, "clear and redraw blanks no other cell");
	lcd_each(PLAIN_16X2, keeps_up_with_endless_redrawing, "endless redrawing still shows");
	lcd_each(EVERY_FAMILY, swaps_glyphs_in_place, "a new glyph disturbs no other cell");
	lcd_each(EVERY_FAMILY, refreshes_unseen, "the refresh changes nothing on the glass");
}
