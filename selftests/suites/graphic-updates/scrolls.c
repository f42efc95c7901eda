// SPDX-License-Identifier: GPL-2.0-only
/*
 * Scrolling by the start line, on glass of every height and start line.
 */
#include "cases.h"

/* For each page's address, the start line and a closing command */
#define PAGE_OVERHEAD	6
#define FRAME_OVERHEAD	3

static bool has_icon_row(struct panel *panel)
{
	return strstr(panel->board->name, "-icons-");
}

/* The new rows may straddle one page more than they fill. */
static long most_bytes(struct panel *panel, int rows)
{
	unsigned int per_page = panel->greys == 4 ? 4 : 8;
	unsigned int pages = (abs(rows) + per_page - 2) / per_page + 1;
	unsigned int chips = dt_u32(panel->board, "test,chips", 1);

	return pages * (panel->width + chips * PAGE_OVERHEAD) + chips * FRAME_OVERHEAD;
}

static void scrolls_cheaply(const void *name)
{
	/* More than once round the ring of 64 lines, on and off the pages' edges */
	static const int steps[] = { 8, 1, -3, 16, 27, 19, -8 };
	struct panel *panel = panel_plug(name);
	struct board *board = panel->board;
	struct kms *kms = panel_kms(panel);
	struct kms_buffer *buffer = kms_buffer(kms, KMS_R8, 0, 0);
	struct image *picture = panel_noise(panel);
	bool icon_row = has_icon_row(panel);
	bool icons = attr_exists(board, "icons");
	unsigned int i;

	if (icons)
		attr_write(board, "icons", "1,30");
	kms_paint(buffer, picture);
	kms_show(kms, buffer);

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		picture = panel_scrolled(panel, picture, steps[i], panel->height - icon_row);
		kms_paint(buffer, picture);
		board_control(board, "clear");
		kms_commit(kms, buffer, NULL, 0);
		panel_check(panel, picture);
		check_range(board_counter(board, "bytes"), 1, most_bytes(panel, steps[i]));
	}
	if (icons)
		panel_wait_icons(panel, "1,30");
}

static void icon_row_never_moves(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct image *picture = panel_draw_noise(panel), *changed;
	long start_line = board_register(panel->board, "start_line");
	unsigned int last = panel->height - 1, x;

	board_control(panel->board, "watch 1");
	panel_draw(panel, panel_scrolled(panel, picture, 5, last));
	check(board_register(panel->board, "start_line") != start_line);

	changed = glass_changed(panel->board);
	for (x = 0; x < panel->width; x++)
		check_eq(changed->pixels[last * panel->width + x], 0);
}

static void survives_the_refresh(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct image *picture = panel_draw_noise(panel);
	u64 deadline = 0;

	picture = panel_scrolled(panel, picture, 11, panel->height - has_icon_row(panel));
	panel_draw(panel, picture);

	attr_write(panel->board, "refresh_interval_ms", "500");
	while (!attr_number(panel->board, "counters/refreshes"))
		check(keep_waiting(&deadline));
	panel_check(panel, picture);

	fbdev_blank(panel->fb, true);
	fbdev_blank(panel->fb, false);
	panel_wait(panel, picture);
}

void scroll_cases(void)
{
	panel_each("scroll-", scrolls_cheaply, "a scroll costs only its new rows");
	panel_each("scroll-icons-", icon_row_never_moves, "the icon row stays put in a scroll");
	panel_each("scroll-icons-", survives_the_refresh, "refresh and blanking keep a scroll");
}
