// SPDX-License-Identifier: GPL-2.0-only
/*
 * The checks of a character display.
 */
#include "board.h"

static void send(const struct display *display, int fd, const char *text, long long bytes)
{
	struct traffic before = traffic_now(display);

	lcd_print(fd, "%s", text);
	traffic_await(display, before, bytes);
}

static void prints(const void *arg)
{
	const struct display *display = arg;
	struct traffic before;
	int fd = lcd_open();

	send(display, fd, "\f\033[LD", 0);
	send(display, fd, "\f#", 1);

	before = traffic_now(display);
	send(display, fd, "\f#", 0);
	check_eq(traffic_since(display, before).bytes, 0);
}

static void blanks(const void *display)
{
	int fd = lcd_open();

	send(display, fd, "\033[Ld", 1);
	send(display, fd, "\033[LD", 1);
}

const char *character_show_card(const struct display *display)
{
	int columns = attr_number(display->board, "columns"), fd = lcd_open();

	lcd_print(fd, "\f");
	for (int row = 0; row < attr_number(display->board, "rows"); row++)
		lcd_print(fd, "\033[Lx0y%d;%c%.*s", row, 'A' + row, columns - 1, "123456789012345");

	return "A123... across its first row, B123... across the next, and so on";
}

const struct check character_checks[] = {
	{ "text", prints },
	{ "contrast", changes_contrast },
	{ "blanking", blanks },
	{ "refresh", runs_a_refresh },
	{ "timing", times_commands },
	{ }
};
