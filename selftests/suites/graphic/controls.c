// SPDX-License-Identifier: GPL-2.0-only
/*
 * Contrast, reverse video and the counters in sysfs.
 */
#include "cases.h"

static void more_contrast_is_more_drive(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct board *board = panel->board;
	struct image *picture = panel_draw_noise(panel);
	long max = attr_number(board, "rated_contrast"), contrast;
	int drive = -1;

	for (contrast = 0; contrast <= max; contrast++) {
		struct sim_frame *frame;

		attr_write(board, "contrast", "%ld\n", contrast);
		board_wait_register(board, "contrast", contrast);
		frame = glass_read(board);
		check(frame->drive > drive);
		drive = frame->drive;
		free(frame);
	}
	check_eq(attr_number(board, "contrast"), max);
	panel_check(panel, picture);
}

static void inverts(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct board *board = panel->board;
	struct image *picture;
	unsigned int round;

	panel_check(panel, panel_clear(panel));
	picture = panel_draw_noise(panel);
	for (round = 0; round < 2; round++) {
		check_eq(attr_number(board, "invert"), panel->invert);
		board_settle(board);
		board_control(board, "clear");
		panel->invert = !panel->invert;
		attr_write(board, "invert", "%d", panel->invert);
		panel_wait(panel, picture);
		check_range(board_counter(board, "bytes"), 1, 8);
	}
}

static void inverts_while_packing(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct board *board = panel->board;
	struct image *picture = panel_clear(panel);
	unsigned int round;

	panel_check(panel, picture);
	for (round = 0; round < 3; round++) {
		check_eq(attr_number(board, "invert"), panel->invert);
		panel->invert = !panel->invert;
		attr_write(board, "invert", "%d", panel->invert);
		attr_write(board, "invert", "%d", panel->invert);
		panel_check(panel, picture);
		picture = panel_draw_noise(panel);
	}

	kms_hide_plane(panel_kms(panel));
	panel_wait(panel, panel_clear(panel));
}

static void lacks_what_the_chip_lacks(const void *name)
{
	static const char *const files[] = {
		"contrast", "max_contrast", "rated_contrast", "bias", "regulator_ratio",
		"common_reverse", "icons", "indicator",
	};
	struct board *board = board_plug(name);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(files); i++)
		if (attr_exists(board, files[i]))
			fail("it has the file %s", files[i]);
}

static void refuses_bad_values(const void *name)
{
	static const struct {
		const char *file;
		const char *value;
	} writes[] = {
		{ "contrast", "64" }, { "contrast", "-1" }, { "contrast", "dark" },
		{ "threshold", "0" }, { "threshold", "256" },
		{ "invert", "2" }, { "dither", "2" },
		{ "icons", "132" }, { "icons", "5-3" }, { "icons", "1,x" },
		{ "indicator", "blink" },
	};
	struct panel *panel = panel_plug(name);
	struct board *board = panel->board;
	unsigned int i;

	attr_write(board, "icons", "7");
	board_settle(board);
	board_control(board, "clear");
	for (i = 0; i < ARRAY_SIZE(writes); i++) {
		const char *before = attr_read(board, writes[i].file);

		if (attr_try_write(board, writes[i].file, "%s\n", writes[i].value) != -EINVAL)
			fail("%s took %s", writes[i].file, writes[i].value);
		check_str(attr_read(board, writes[i].file), before);
	}
	board_settle(board);
	check_eq(board_counter(board, "bytes"), 0);
}

static void counts_what_it_sends(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct board *board = panel->board;

	panel_draw_noise(panel);
	board_settle(board);
	check_eq(attr_number(board, "counters/bytes"), board_counter(board, "bytes"));
	if (dt_has(board, "reg"))
		check_eq(attr_number(board, "counters/transfers"),
			 board_counter(board, "transfers"));
	check_eq(attr_number(board, "counters/errors"), 0);
}

void control_cases(void)
{
	panel_each(FULL, more_contrast_is_more_drive, "each contrast step is more drive");
	panel_each(FULL, inverts, "reverse video leaves the RAM alone");
	panel_each("negative-", inverts, "reverse video can be on from the start");
	panel_each(BARE, inverts_while_packing, "reverse video needs no command");
	panel_each(BARE, lacks_what_the_chip_lacks, "there is no file for a missing feature");
	panel_each(PLAIN, refuses_bad_values, "a bad value in sysfs changes nothing");
	panel_each(EVERY_FAMILY, counts_what_it_sends, "the counters agree with the bus");
}
