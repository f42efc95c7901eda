// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight. It starts off, as one that a display's node refers to does.
 */
#include <linux/backlight.h>
#include <linux/fb.h>
#include <linux/mod_devicetable.h>

#include "board.h"

static int sim_backlight_update(struct backlight_device *backlight)
{
	struct sim_board *board = bl_get_data(backlight);

	sim_lock(board);
	sim_set_backlight(board, backlight_get_brightness(backlight));
	sim_unlock(board);

	return 0;
}

static const struct backlight_ops sim_backlight_ops = {
	.update_status = sim_backlight_update,
};

static int sim_backlight_probe(struct platform_device *pdev)
{
	static const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.power = FB_BLANK_POWERDOWN,
		.brightness = 1,
		.max_brightness = 1,
	};
	struct device *dev = &pdev->dev;
	struct backlight_device *backlight;

	backlight = devm_backlight_device_register(dev, dev_name(dev), dev, sim_board_of(dev),
						   &sim_backlight_ops, &properties);

	return PTR_ERR_OR_ZERO(backlight);
}

static const struct of_device_id sim_backlight_ids[] = {
	{ .compatible = SIM_COMPATIBLE("backlight") },
	{ }
};

struct platform_driver sim_backlight_driver = {
	.driver = {
		.name = "epson-sim-backlight",
		.of_match_table = sim_backlight_ids,
	},
	.probe = sim_backlight_probe,
};
