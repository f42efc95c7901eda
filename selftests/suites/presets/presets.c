// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each preset lights its module: the right picture, at the drive that is known
 * to work on that glass.
 */
#include <string.h>

#include "lcdtest.h"

#define UNSET	(-1)

static const struct module {
	const char *preset;
	const char *bias;
	int ratio;
	int least_volume;
	int most_volume;
} modules[] = {
	{ "dogm128",	"1/9", 7,	0x16, 0x16 },
	{ "dogl128",	"1/9", 7,	0x10, 0x10 },
	{ "dogm132",	"1/9", 3,	0x1f, 0x1f },
	{ "dogs102",	"1/9", 7,	0x10, 0x10 },
	{ "lm6059",	"1/7", 7,	0x18, 0x18 },
	{ "nhd-c12864",	"1/9", 5,	0x2a, 0x2a },
	{ "nhd-c12832",	"1/9", 3,	0x0a, 0x0a },
	{ "erc12864",	"1/7", 7,	0x18, 0x18 },
	{ "mini12864",	"1/9", 3,	0x27, 0x27 },
	{ "gfx-hat",	"1/7", 3,	0x3a, 0x3a },
	{ "wx12864l",	"1/9", UNSET,	0x1e, 0x1e },
	{ "nokia7110",	"1/7", 2,	0x26, 0x3f },
	{ "lm6023",	"1/8", UNSET,	0x10, 0x10 },
	{ "e0855",	"1/6", UNSET,	0x0f, 0x0f },
	{ "vlgem1277",	"1/8", 7,	0x0a, 0x10 },
};

static void lights_its_module(const void *arg)
{
	const struct module *module = arg;
	struct board *board = board_plug(module->preset);
	struct fbdev *fb = fbdev_open(board);
	bool grey = !strcmp(module->preset, "vlgem1277");
	struct image *picture = image_random(fb->width, fb->height, grey ? 4 : 2);

	fbdev_write(fb, picture);
	glass_wait(board, picture);

	check_str(board_register_text(board, "bias"), module->bias);
	check_range(board_register(board, "contrast"), module->least_volume, module->most_volume);
	if (module->ratio != UNSET)
		check_eq(board_register(board, "ratio"), module->ratio);
	if (grey) {
		check_eq(board_register(board, "lines"), 68);
		check_eq(board_register(board, "start_block"), 2);
		check_eq(board_register(board, "grey_pattern"), 0x36);
	}
}

static void has_no_drive_listed(const void *name)
{
	fail("add %s to this suite's table", (const char *)name);
}

int main(void)
{
	for (char **name = board_list(""); *name; name++) {
		const struct module *module = modules;

		while (module < modules + ARRAY_SIZE(modules) && strcmp(module->preset, *name))
			module++;
		if (module < modules + ARRAY_SIZE(modules))
			tap_case(lights_its_module, module, "%s lights its module", *name);
		else
			tap_case(has_no_drive_listed, *name, "%s has a known drive", *name);
	}

	return tap_finish();
}
