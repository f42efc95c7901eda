// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's console on a graphic panel, compared with its own font.
 */
#include <fcntl.h>
#include <linux/kd.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../common/panel.h"

#define CELL		8
#define GLYPHS		256
#define GLYPH_PITCH	32

#define RESET_TERMINAL	"\033c\033[?25l"
#define RED		"\033[31m"

/* The console's normal text is this grey, and its red has a brightness of 51. */
#define TEXT_GREY	170

struct console {
	struct panel *panel;
	struct image *picture;
	int fd;
	u8 font[GLYPHS][GLYPH_PITCH];
};

static struct console *console_open(const char *name)
{
	struct console *console = zalloc(sizeof(*console));
	struct console_font_op request = {
		.op = KD_FONT_OP_GET,
		.width = CELL,
		.height = CELL,
		.charcount = GLYPHS,
		.data = console->font[0],
	};
	struct winsize size;

	console->panel = panel_plug(name);
	console->picture = panel_clear(console->panel);
	console->fd = open("/dev/tty1", O_RDWR | O_NOCTTY);
	if (console->fd < 0 || ioctl(console->fd, KDFONTOP, &request) ||
	    ioctl(console->fd, TIOCGWINSZ, &size))
		fail("/dev/tty1: %m");

	check_eq(size.ws_col, console->panel->width / CELL);
	check_eq(size.ws_row, console->panel->height / CELL);
	dprintf(console->fd, RESET_TERMINAL);
	panel_wait(console->panel, console->picture);

	return console;
}

static void expect_text(struct console *console, unsigned int row, const char *text)
{
	u8 ink = console->panel->greys == 4 ? TEXT_GREY : 255;
	struct image *picture = console->picture;
	unsigned int x, y;

	image_fill(picture, 0, row * CELL, picture->width, CELL, 0);
	for (y = 0; y < CELL; y++)
		for (x = 0; x < strlen(text) * CELL; x++)
			if (console->font[(u8)text[x / CELL]][y] & 0x80 >> x % CELL)
				picture->pixels[(row * CELL + y) * picture->width + x] = ink;
}

/* Lines that differ all along, so that only the start line makes a scroll cheap */
static char *line_of_text(struct console *console, unsigned int number)
{
	unsigned int length = console->panel->width / CELL - 1, i;
	char *text = zalloc(length + 1);

	for (i = 0; i < length; i++)
		text[i] = 'A' + (number * 7 + i * 3) % 26;

	return text;
}

static long line_bytes(struct console *console)
{
	return console->panel->width * console->panel->greys / 2;
}

/* Fills the screen and scrolls it right through. Gives the bytes of the dearest and mean line. */
static void scroll_through(struct console *console, long *most, long *mean)
{
	struct panel *panel = console->panel;
	unsigned int rows = panel->height / CELL, line, row;
	long bytes, total = 0;

	*most = 0;

	for (line = 0; line < rows; line++) {
		dprintf(console->fd, "%s%s", line ? "\n" : "", line_of_text(console, line));
		expect_text(console, line, line_of_text(console, line));
	}
	panel_wait(panel, console->picture);

	for (; line < 2 * rows + 2; line++) {
		board_settle(panel->board);
		board_control(panel->board, "clear");
		dprintf(console->fd, "\n%s", line_of_text(console, line));
		for (row = 0; row < rows; row++)
			expect_text(console, row, line_of_text(console, line + 1 - rows + row));
		panel_wait(panel, console->picture);
		bytes = board_counter(panel->board, "bytes");
		*most = bytes > *most ? bytes : *most;
		total += bytes;
	}

	*mean = total / (rows + 2);
}

static void shows_and_scrolls(const void *name)
{
	const struct sched_param real_time = { .sched_priority = 1 };
	struct console *console = console_open(name);
	long most, mean;

	/* Then fbdev's worker cannot send a frame while fbcon is halfway through its redraw. */
	check_eq(sched_setscheduler(0, SCHED_FIFO, &real_time), 0);
	scroll_through(console, &most, &mean);
	check_range(most, 1, line_bytes(console) + 16);
}

/* Where it can, fbcon finishes while those first lines are on the wire. */
static void scrolls_when_interrupted(const void *name)
{
	struct console *console = console_open(name);
	long most, mean;

	board_control(console->panel->board, "slow 1");
	scroll_through(console, &most, &mean);
	check_range(mean, 1, 3 * line_bytes(console) + 16);
}

static void shows_dark_colours_by_threshold(const void *name)
{
	struct console *console = console_open(name);

	dprintf(console->fd, "grey\n" RED "red");
	expect_text(console, 0, "grey");
	panel_wait(console->panel, console->picture);

	attr_write(console->panel->board, "threshold", "1");
	expect_text(console, 1, "red");
	panel_wait(console->panel, console->picture);
}

int main(void)
{
	panel_each("", shows_and_scrolls, "the console shows, and scrolls by the start line");
	panel_each("s1d10605", scrolls_when_interrupted,
		   "a scroll that goes out in pieces costs a few lines, not a frame");
	panel_each("s1d10605", shows_dark_colours_by_threshold,
		   "a low threshold brings out dark console colours");

	return tap_finish();
}
