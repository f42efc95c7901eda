// SPDX-License-Identifier: GPL-2.0-only
/*
 * Properties reach the chip, or are refused. Each board says what it expects.
 */
#include "cases.h"

static void reaches_the_chip(const void *name)
{
	struct panel *panel = panel_plug(name);
	const char *registers = dt_string(panel->board, "test,registers");
	struct image *picture;

	panel_check_registers(panel, registers);
	picture = panel_draw_noise(panel);

	fbdev_blank(panel->fb, true);
	glass_wait_lit(panel->board, false);
	fbdev_blank(panel->fb, false);
	panel_wait(panel, picture);
	panel_check_registers(panel, registers);
}

static void is_refused(const void *name)
{
	struct board *board = board_prepare(name);

	check(!board_attach(board));
	klog_expect(format("-EINVAL: .*%s", dt_string(board, "test,refusal")));
	check_eq(board_counter(board, "bytes"), 0);
}

void device_tree_cases(void)
{
	panel_each("set-", reaches_the_chip, "the settings reach the chip and survive blanking");
	panel_each("bad-", is_refused, "is refused with the reason, before any byte");
}
