// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parallel buses, reading from the chip, several chips, and a shared SPI bus.
 */
#include "cases.h"

#define MAX_RAM		(2 * 21 * 256)

static char *ram_path(struct board *board)
{
	return format("/sys/kernel/debug/epson-lcd/%s/ram", basename(board->device));
}

static bool has_read_line(struct board *board)
{
	return dt_has(board, "rd-gpios") || dt_has(board, "rw-gpios");
}

static void draws_and_refreshes(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct board *board = panel->board;
	struct image *picture;
	u64 deadline = 0;

	panel_check(panel, panel_clear(panel));
	check_eq(board_counter(board, "reads") > 0, has_read_line(board));
	check_eq(file_exists(ram_path(board)), has_read_line(board));

	picture = panel_draw_noise(panel);
	image_fill(picture, panel->width / 2 - 3, 5, 7, 9, 255);
	panel_draw(panel, picture);
	if (attr_exists(board, "contrast")) {
		attr_write(board, "contrast", "3");
		board_wait_register(board, "contrast", 3);
	}

	attr_write(board, "refresh_interval_ms", "2000");
	while (!attr_number(board, "counters/refreshes"))
		check(keep_waiting(&deadline));
	panel_check(panel, picture);
}

/* Checks one chip's RAM, and returns the next chip's. The start line is 0. */
static const u8 *check_ram(struct panel *panel, const u8 *ram, const struct image *picture,
			   unsigned int left, unsigned int width)
{
	unsigned int offset = dt_u32(panel->board, "epson,column-offset", 0);
	unsigned int bits = panel->greys / 2, rows = 8 / bits, columns, pages, x, y;

	if (sscanf(dt_string(panel->board, "test,ram"), "%ux%u", &columns, &pages) != 2)
		fail("test,ram is not COLUMNSxPAGES");

	for (y = 0; y < picture->height; y++) {
		for (x = 0; x < width; x++) {
			u8 byte = ram[y / rows * columns + offset + x];

			check_eq(byte >> (y % rows * bits) & (panel->greys - 1),
				 picture->pixels[y * picture->width + left + x] >> (8 - bits));
		}
	}
	for (x = 0; x < width && attr_exists(panel->board, "icons"); x++)
		check_eq(ram[(pages - 1) * columns + offset + x] & 1, left + x == 1);

	return ram + pages * columns;
}

static void reads_ram_back(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct board *board = panel->board;
	unsigned int chips = dt_u32(board, "test,chips", 1), width = panel->width / chips, i;
	struct image *picture = panel_draw_noise(panel);
	static u8 ram[MAX_RAM + 1];
	const u8 *next = ram;
	size_t size;

	if (attr_exists(board, "icons")) {
		attr_write(board, "icons", "1");
		panel_wait_icons(panel, "1");
	}
	check_eq(board_register(board, "start_line"), 0);

	size = file_read_bytes(ram_path(board), ram, sizeof(ram));
	for (i = 0; i < chips; i++)
		next = check_ram(panel, next, picture, i * width, width);
	check_eq(size, next - ram);

	/* Reading has moved the chip's address counters. */
	panel_check(panel, picture);
	image_fill(picture, 0, 0, 3, 3, 255);
	panel_draw(panel, picture);
}

static void ram_is_the_chips_own(const void *name)
{
	struct panel *panel = panel_plug(name);
	static u8 ram[MAX_RAM];

	board_control(panel->board, "send 0 b2 10 05");
	board_control(panel->board, "send 1 c3");
	file_read_bytes(ram_path(panel->board), ram, sizeof(ram));
	check_eq(ram[2 * 132 + 5], 0xc3);
}

static void notices_no_chip(const void *name)
{
	struct board *board = board_prepare(name);

	check(!board_attach(board));
	klog_expect("no chip answers");
}

static void is_one_framebuffer(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct board *board = panel->board;
	unsigned int last = glass_read(board)->width - 1;
	struct image *picture;

	panel_check(panel, panel_clear(panel));
	check_eq(board_register(board, "second.unwritten"), 0);
	picture = panel_draw_noise(panel);
	picture = panel_scrolled(panel, picture, 3, panel->height);
	panel_draw(panel, picture);

	if (attr_exists(board, "icons")) {
		attr_write(board, "icons", "0,%u", last);
		panel_wait_icons(panel, format("0,%u", last));
	}
	attr_write(board, "invert", "1");
	panel->invert = true;
	panel_wait(panel, picture);

	fbdev_blank(panel->fb, true);
	panel_check_registers(panel, "sleep=1 second.sleep=1");
	fbdev_blank(panel->fb, false);
	panel_wait(panel, picture);
}

static void ignores_other_traffic(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct image *picture = NULL;
	unsigned int round;

	board_control(panel->board, "slow 1");
	for (round = 0; round < 8; round++) {
		picture = panel_noise(panel);
		fbdev_write(panel_fbdev(panel), picture);
		sleep_ms(1);
		board_control(panel->board, "foreign 200");
		panel_wait(panel, picture);
	}

	board_settle(panel->board);
	board_control(panel->board, "clear");
	board_control(panel->board, "foreign 200");
	check_eq(board_counter(panel->board, "bytes"), 0);
	panel_check(panel, picture);
}

static void keeps_a_slower_clock(const void *name)
{
	struct panel *panel = panel_plug(name);

	panel_draw_noise(panel);
	check_eq(board_counter(panel->board, "clock_hz"),
		 dt_u32(panel->board, "spi-max-frequency", 0));
	check_eq(klog_count("lowered"), 0);
}

static void sets_only_what_changes(const void *name)
{
	struct panel *panel = panel_plug(name);

	board_control(panel->board, "clear");
	panel_draw_noise(panel);
	attr_write(panel->board, "contrast", "3");
	attr_write(panel->board, "contrast", "4");
	check_eq(board_counter(panel->board, "needless_sets"), 0);
}

void bus_cases(void)
{
	panel_each("bus-", draws_and_refreshes, "draws, sets the contrast and refreshes");
	panel_each("bus-s1d10605-", sets_only_what_changes, "sets no line that keeps its level");
	panel_each("read-", reads_ram_back, "debugfs reads the RAM back");
	panel_each("read-s1d10605-8080", ram_is_the_chips_own, "debugfs asks the chip, not a copy");
	panel_each("empty-", notices_no_chip, "the probe says that no chip answers");
	panel_each("pair-", is_one_framebuffer, "the chips make one framebuffer");
	panel_each("shared-", ignores_other_traffic, "traffic to another device changes nothing");
	panel_each("clock-", keeps_a_slower_clock, "a clock within the limit is kept");
}
