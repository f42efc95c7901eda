// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bias, ratio, directions, offset and start line, changed while the display runs.
 */
#include <sys/wait.h>
#include <unistd.h>

#include "cases.h"

/* The board is wired as its test,settings say, and the device tree does not. */
static void apply_wiring(struct board *board)
{
	char *rest = format("%s", dt_string(board, "test,settings")), *value;

	while ((value = strsep(&rest, ","))) {
		const char *file = strsep(&value, "=");

		attr_write(board, file, "%s\n", value);
		check_str(attr_read(board, file), value);
	}
}

static void comes_right(const void *name)
{
	struct scene *scene = scene_open(board_plug(name));
	struct board *board = scene->board;
	struct look right;

	scene_decorate(scene);
	scene_draw(scene);
	board_settle(board);
	if (scene->fb)
		check(!glass_shows(board, scene->image));
	else
		check(strcmp(glass_text(board), scene->text));

	/* No new draw: the picture and the icons move along. */
	apply_wiring(board);
	scene_wait(scene);
	if (scene->fb && attr_exists(board, "icons"))
		glass_wait_output(board, SIM_ICON, 1, SIM_ON);

	scene_show(scene);
	board_settle(board);
	right = look_take(board);
	suspend_and_resume();
	look_wait(board, right);
}

static void comes_right_while_blank(const void *name)
{
	struct scene *scene = scene_open(board_plug(name));
	struct board *board = scene->board;

	scene_draw(scene);
	scene_blank(scene, true);
	board_settle(board);
	board_control(board, "clear");
	board_control(board, "watch 1");
	apply_wiring(board);
	check_eq(board_counter(board, "changes"), 0);
	board_control(board, "watch 0");
	scene_blank(scene, false);
	scene_wait(scene);
}

static void takes_each_bias(const void *name)
{
	struct scene *scene = scene_decorated(name);
	struct board *board = scene->board;
	char *rest = attr_read(board, "biases"), *bias;

	check_str(rest, dt_string(board, "test,biases"));
	while ((bias = strsep(&rest, " "))) {
		attr_write(board, "bias", "%s\n", bias);
		check_str(attr_read(board, "bias"), bias);
		if (scene->fb)
			check_str(board_register_text(board, "bias"), bias);
		else
			check_eq(board_register(board, "quarter_bias"), !strcmp(bias, "1/4"));
		scene_wait(scene);
	}
}

/* The model reports any moment above the rating, even between two commands. */
static void takes_each_ratio(const void *name)
{
	struct scene *scene = scene_decorated(name);
	struct board *board = scene->board;
	long max = attr_number(board, "max_regulator_ratio"), ratio;

	for (ratio = 0; ratio <= max; ratio++) {
		attr_write(board, "regulator_ratio", "0");
		attr_write(board, "contrast", "%lld", attr_number(board, "max_contrast"));
		attr_write(board, "regulator_ratio", "%ld", ratio);
		check_eq(attr_number(board, "regulator_ratio"), ratio);
		check_eq(board_register(board, "ratio"), ratio);
		check_eq(attr_number(board, "contrast"), attr_number(board, "rated_contrast"));
		check_eq(board_register(board, "contrast"), attr_number(board, "contrast"));
		scene_wait(scene);
	}
	check_eq(attr_number(board, "contrast"), dt_u32(board, "test,rated", 0));
}

/* The write returns only when all is over, so a child makes it. */
static void discharges_first(const void *name)
{
	struct scene *scene = scene_decorated(name);
	struct board *board = scene->board;

	if (!fork())
		_exit(attr_try_write(board, "bias", "1/5.3") != 0);

	board_wait_register(board, "discharge", 1);
	check_str(board_register_text(board, "bias"), "1/8");
	check_eq(board_register(board, "sleep"), 1);
	wait(NULL);
	check_str(board_register_text(board, "bias"), "1/5.3");
	scene_wait(scene);
}

static void refuses_wrong_offsets(const void *name)
{
	static const char *const lists[] = {
		"20 0", "0 1 2 3", "21 0 0", "0 1 0", "0 0 61", "0  0", "0,0,0", "1", "",
	};
	struct board *board = board_plug(name);
	unsigned int i;

	check_str(attr_read(board, "max_column_offset"), "20 0 60");
	attr_write(board, "column_offset", "20 0 60");
	for (i = 0; i < ARRAY_SIZE(lists); i++)
		if (attr_try_write(board, "column_offset", "%s\n", lists[i]) != -EINVAL)
			fail("column_offset took \"%s\"", lists[i]);
	check_str(attr_read(board, "column_offset"), "20 0 60");

	attr_write(board, "column_offset", "0\n");
	check_str(attr_read(board, "column_offset"), "0 0 0");
}

void setting_cases(void)
{
	for_boards("miswired-", comes_right, "sysfs puts the picture right, for good");
	for_boards("miswired-", comes_right_while_blank, "that leaves blanked glass dark");
	for_boards("drive-", takes_each_bias, "sysfs sets each bias");
	for_boards("drive-ratio-", takes_each_ratio, "sysfs sets each ratio, within the rating");
	for_boards("drive-ratio-s1d15721", discharges_first, "the old voltage is discharged first");
	for_boards("three-offsets", refuses_wrong_offsets, "each chip's offset has its own limit");
}
