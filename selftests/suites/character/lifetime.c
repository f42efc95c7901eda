// SPDX-License-Identifier: GPL-2.0-only
/*
 * Displays that come and go, around charlcd's one /dev/lcd.
 */
#include <fcntl.h>
#include <unistd.h>

#include "cases.h"

#define FAREWELL	"LCD driver unloaded."

static void use_and_close(struct lcd *lcd)
{
	lcd_send(lcd, "Running" ESC_L "+");
	attr_write(lcd->board, "symbols", "3");
	if (lcd->part->icons)
		attr_write(lcd->board, "icons", "1");
	expect_text(lcd, "Running");
	check_eq(close(lcd->fd), 0);
}

static void check_works_again(struct lcd *lcd)
{
	lcd->fd = lcd_open();
	lcd_send(lcd, "Again");
	expect_text(lcd, "Again");
}

static void says_farewell(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	use_and_close(lcd);
	board_control(lcd->board, "remove display");
	expect_text(lcd, FAREWELL);
	expect_outputs(lcd, SIM_SYMBOL, SIM_ON, "");
	expect_outputs(lcd, SIM_ICON, SIM_ON, "");

	check(board_attach(lcd->board));
	check_works_again(lcd);
}

/* The simulator judges the order of the stop. */
static void stops_with_its_supply(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	use_and_close(lcd);
	if (!fork()) {
		board_control(lcd->board, "remove display");
		exit(EXIT_SUCCESS);
	}
	glass_wait(lcd->board, picture_of(lcd, FAREWELL));
	board_wait_register(lcd->board, "vdd", 0);
	check_eq(board_register(lcd->board, "backlight"), 0);

	check(board_attach(lcd->board));
	check_works_again(lcd);
}

static void unloads_and_reloads(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	use_and_close(lcd);
	check_eq(shell("rmmod epson_clcd"), 0);
	check(!file_exists("/dev/lcd"));
	glass_wait(lcd->board, picture_of(lcd, FAREWELL));

	check_eq(shell("modprobe epson-clcd"), 0);
	check_works_again(lcd);
}

static void refuses_a_second_display(const void *name)
{
	struct lcd *lcd = lcd_plug(PLAIN_16X2);
	struct board *second = board_prepare(name);

	lcd_send(lcd, "First");
	expect_text(lcd, "First");

	check(!board_attach(second));
	klog_expect("/dev/lcd");
	check_eq(board_counter(second, "transfers"), 0);
	board_unplug(second);

	lcd_send(lcd, " only");
	expect_text(lcd, "First only");

	/* Its turn comes when the first has gone. */
	check_eq(close(lcd->fd), 0);
	board_unplug(lcd->board);
	check_works_again(lcd_attach(name));
}

/* charlcd would follow a null pointer for a file that outlives its display. */
static void cannot_be_unbound_under_a_writer(const void *board)
{
	struct lcd *lcd = lcd_plug(board);
	char *unbind = format("%s/unbind", lcd->board->driver);

	check(file_try_write(unbind, basename(lcd->board->device)) < 0);
	lcd_send(lcd, "Still bound");
	expect_text(lcd, "Still bound");

	check_eq(close(lcd->fd), 0);
	board_control(lcd->board, "remove display");
	check(open("/dev/lcd", O_WRONLY) < 0);
}

static void keeps_the_text_between_programs(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	/* Writing and closing at once loses nothing. */
	lcd_send(lcd, "One");
	check_eq(close(lcd->fd), 0);
	expect_text(lcd, "One");

	check_eq(shell("printf ' more' >/dev/lcd"), 0);
	expect_text(lcd, "One more");
}

void lifetime_cases(void)
{
	lcd_each(EVERY_FAMILY " parallel-s1d12400", says_farewell,
		 "the farewell stays on the glass");
	lcd_each("supplied-", stops_with_its_supply, "the farewell shows, then the supply goes");
	lcd_each(PLAIN_16X2, unloads_and_reloads, "the module unloads and loads again");
	lcd_each("spi-s1d12400 parallel-s1d12200-6800-4", refuses_a_second_display,
		 "a second display is refused and leaves the first alone");
	lcd_each(PLAIN_16X2 " parallel-s1d12303-6800-4", cannot_be_unbound_under_a_writer,
		 "a write after a try to unbind is safe");
	lcd_each(PLAIN_16X2, keeps_the_text_between_programs, "the text outlives its program");
}
