// SPDX-License-Identifier: GPL-2.0-only
/*
 * Device tree settings that the glass alone does not show, and those that are refused.
 */
#include "cases.h"

static void tunes_the_power_circuits(const void *board)
{
	struct lcd *lcd = lcd_plug(board);
	struct image *want = picture_of(lcd, "A");
	u8 dots[SIM_CELL_MAX_HEIGHT];

	for (unsigned int y = 0; y < SIM_CELL_MAX_HEIGHT; y++)
		dots[y] = sim_rom_row(SIM_FIRST_OPTION_CODE, 2, y);
	picture_put(lcd, want, 1, 0, dots);

	attr_write(lcd->board, "encoding", "raw");
	lcd_send(lcd, format("A%c" ESC_L "d", SIM_FIRST_OPTION_CODE));
	expect_dark(lcd);
	lcd_send(lcd, ESC_L "D");
	expect_picture(lcd, want, want);

	check_eq(board_register(lcd->board, "quarter_bias"), 1);
	check_eq(board_register(lcd->board, "ratio"), 3);
	check_eq(board_register(lcd->board, "high_power"), 1);
	check_eq(board_register(lcd->board, "contrast"), 7);
}

static void has_defaults(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	expect_text(lcd, "");
	check_eq(board_register(lcd->board, "quarter_bias"), 0);
	check_eq(board_register(lcd->board, "ratio"), lcd->rows - 2);
	check_eq(board_register(lcd->board, "high_power"), 0);
	check_eq(board_register(lcd->board, "option_rom"), 0);
}

static void keeps_to_one_row(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	check_eq(attr_number(lcd->board, "rows"), 1);
	lcd_send(lcd, "first\nnew");
	expect_text(lcd, "newst");
}

static void lowers_the_clock(const void *board)
{
	static const unsigned int limits[] = {
		[S1D12200] = 1000000, [S1D12205] = 384615, [S1D12300] = 1428571,
		[S1D12400] = 1000000,
	};
	struct lcd *lcd = lcd_plug(board);
	unsigned int limit = limits[lcd->part->family];

	expect_text(lcd, "");
	check_range(board_counter(lcd->board, "clock_hz"), limit * 99 / 100, limit);
	klog_expect("spi-max-frequency");
}

static void is_refused(const void *name)
{
	struct board *board = board_prepare(name);

	check(!board_attach(board));
	klog_expect(dt_string(board, "test,message"));
	check_eq(board_counter(board, "transfers"), 0);
	check(!file_exists("/dev/lcd"));
}

void device_tree_cases(void)
{
	lcd_each("tuned", tunes_the_power_circuits, "bias, ratio, high power and option ROM");
	lcd_each("spi-s1d1240", has_defaults, "bias, ratio and ROM have defaults");
	lcd_each("one-row", keeps_to_one_row, "a glass of one row");
	lcd_each(EVERY_FAMILY, lowers_the_clock, "the SPI clock is lowered to the part's limit");
	lcd_each("refused-", is_refused, "the probe says why, and sends nothing");
}
