/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A graphic display as its user sees it, for the graphic suites.
 */
#ifndef PANEL_H
#define PANEL_H

#include "lcdtest.h"

/**
 * struct panel - a board that is plugged in and bound
 * @board: the board
 * @width: of a picture; taken from the simulated glass, not from the driver
 * @height: likewise
 * @rotation: from the device tree
 * @greys: the levels that the chip is set to show
 * @invert: whether the glass should show the negative
 * @first_refresh_ms: the interval after the probe; see panel_plug()
 * @fb: opened by panel_fbdev()
 */
struct panel {
	struct board *board;
	unsigned int width;
	unsigned int height;
	unsigned int rotation;
	unsigned int greys;
	bool invert;
	long first_refresh_ms;
	struct fbdev *fb;
};

void panel_each(const char *prefix, void (*run)(const void *name), const char *behaviour);

struct panel *panel_plug(const char *name);
struct fbdev *panel_fbdev(struct panel *panel);
struct kms *panel_kms(struct panel *panel);
bool panel_is(struct panel *panel, const char *part_prefix);

struct image *panel_clear(struct panel *panel);
struct image *panel_noise(struct panel *panel);
struct image *panel_scrolled(struct panel *panel, const struct image *picture, int rows,
			     unsigned int height);

void panel_check(struct panel *panel, const struct image *picture);
void panel_wait(struct panel *panel, const struct image *picture);
void panel_draw(struct panel *panel, const struct image *picture);
struct image *panel_draw_noise(struct panel *panel);
void panel_wait_icons(struct panel *panel, const char *columns);
void panel_check_registers(struct panel *panel, const char *settings);

#endif
