/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BOARD_SUITE_H
#define BOARD_SUITE_H

#include "lcdtest.h"

/* Written by the cases, which are processes of their own, so it is shared memory. */
struct findings {
	char timing[160];
};

/**
 * struct display - one that a driver has bound
 * @board: its sysfs folder and device tree node, for the library
 * @graphic: it is no character display
 * @findings: for the report
 * @results: a word for each case, for the report
 * @contrast: as it was found, like those that follow; -1 if the part has none
 * @refresh_ms: the refresh interval
 * @blanked: the glass was off
 * @picture: the bytes of /dev/fbN, or NULL
 * @picture_size: how many
 */
struct display {
	struct board *board;
	bool graphic;
	struct findings *findings;
	char *results;
	long contrast;
	long refresh_ms;
	bool blanked;
	u8 *picture;
	size_t picture_size;
};

struct check {
	const char *name;
	void (*run)(const void *display);
};

/* The counters at one moment, or what they have risen by */
struct traffic {
	long long bytes;
	long long transfers;
};

/* display.c */
struct display *displays_find(size_t *count);
char *display_framebuffer(const struct display *display);
void display_save(struct display *display);
void display_restore(const struct display *display);

/* common.c */
struct traffic traffic_now(const struct display *display);
struct traffic traffic_since(const struct display *display, struct traffic before);
void traffic_await(const struct display *display, struct traffic before, long long bytes);
void changes_contrast(const void *display);
void runs_a_refresh(const void *display);

/* graphic.c and character.c. Each list ends with an entry that has no name. */
extern const struct check graphic_checks[];
extern const struct check character_checks[];
const char *graphic_show_card(const struct display *display);
const char *character_show_card(const struct display *display);

/* timing.c */
void times_frames(const void *display);
void times_commands(const void *display);

/* report.c */
void print_summary(const struct display *displays, size_t count);

#endif
