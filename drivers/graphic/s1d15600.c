// SPDX-License-Identifier: GPL-2.0-only
/*
 * Commands of the S1D15600 and S1D15601, known from code for real glass and not
 * from a manual. All are one byte, and there is no NOP.
 */

#include <linux/property.h>

#include "shared-commands.h"

#define S1D15600_FRAME_INVERSION	0x20
#define S1D15600_SUPPLY(on)		(0x24 | (on))
#define S1D15600_VOLUME(value)		(0x80 | (value))
#define S1D15600_HIGHER_DUTY(on)	(0xa8 | (on))
#define S1D15600_ICON_LINE(on)		(0xaa | (on))
#define S1D15600_ALL_SEGMENTS		7	/* an output allocation without commons */
#define S1D15600_END_POWER_UP		0xed

#define S1D15600_RESET_MS		20
#define S1D15600_POWER_UP_MS		100U

static int s1d15600_read_properties(struct glcd *glcd)
{
	static const char name[] = "epson,output-allocation";
	struct glcd_settings *settings = &glcd->settings;
	struct epson_lcd *lcd = &glcd->lcd;
	int ret;

	/* No default, as a wrong one would drive the glass's columns as rows */
	if (!device_property_present(lcd->dev, name))
		return dev_err_probe(lcd->dev, -EINVAL,
				     "%s is missing, and only the module's data can give it; allowed: 0..%u\n",
				     name, S1D15600_ALL_SEGMENTS);

	ret = epson_lcd_read_range(lcd->dev, name, 0, S1D15600_ALL_SEGMENTS, &settings->allocation);
	if (settings->allocation == S1D15600_ALL_SEGMENTS)
		settings->max_segments = glcd->layout.columns;

	return ret;
}

static void s1d15600_start(struct glcd *glcd)
{
	struct epson_lcd *lcd = &glcd->lcd;

	epson_lcd_command(lcd, GLCD_END_MODIFY);
	epson_lcd_command(lcd, GLCD_RESET);
	epson_lcd_pause(lcd, S1D15600_RESET_MS);
	epson_lcd_command(lcd, GLCD_DISPLAY(false));
}

static void s1d15600_configure(struct glcd *glcd)
{
	const struct glcd_settings *settings = &glcd->settings;
	struct epson_lcd *lcd = &glcd->lcd;

	epson_lcd_command(lcd, GLCD_END_MODIFY);
	epson_lcd_command(lcd, S1D15600_FRAME_INVERSION);
	epson_lcd_command(lcd, GLCD_COMMON_REVERSE(lcd->drive.common_reverse) |
			       settings->allocation);
	epson_lcd_command(lcd, GLCD_SEGMENT_REVERSE(glcd_segment_reverse(glcd)));

	/* Each of the two duties comes without and with the icon line */
	epson_lcd_command(lcd, S1D15600_HIGHER_DUTY(settings->duty / 2));
	epson_lcd_command(lcd, S1D15600_ICON_LINE(settings->duty % 2));
}

static void s1d15600_tune(struct glcd *glcd)
{
	epson_lcd_command(&glcd->lcd, S1D15600_VOLUME(glcd->lcd.contrast));
	epson_lcd_command(&glcd->lcd, GLCD_INVERT(glcd->invert));
}

static void s1d15600_stop(struct glcd *glcd)
{
	epson_lcd_command(&glcd->lcd, GLCD_DISPLAY(false));
	epson_lcd_command(&glcd->lcd, S1D15600_SUPPLY(false));
	epson_lcd_command(&glcd->lcd, GLCD_ALL_POINTS(true));
}

static void s1d15600_set_on(struct glcd *glcd)
{
	struct epson_lcd *lcd = &glcd->lcd;
	bool internal = lcd->circuits == EPSON_LCD_INTERNAL;

	if (!glcd->on) {
		s1d15600_stop(glcd);
		return;
	}

	epson_lcd_command(lcd, GLCD_ALL_POINTS(false));
	epson_lcd_command(lcd, S1D15600_SUPPLY(internal));
	if (internal) {
		/* Which of the two steps a slow module needs its time after is not known */
		if (!glcd->charged)
			epson_lcd_pause(lcd, max(lcd->power_up_ms, S1D15600_POWER_UP_MS));
		epson_lcd_command(lcd, S1D15600_END_POWER_UP);
	}
	glcd_await_power(glcd);
	epson_lcd_command(lcd, GLCD_DISPLAY(true));
}

static const struct glcd_command_set s1d15600_commands = {
	GLCD_SHARED_COMMANDS,
	.features = GLCD_HAS_ALLOCATION,
	.read_properties = s1d15600_read_properties,
	.start = s1d15600_start,
	.configure = s1d15600_configure,
	.tune = s1d15600_tune,
	.set_on = s1d15600_set_on,
	.end_write = glcd_shared_end_write,
	.stop = s1d15600_stop,
};

const struct glcd_family glcd_s1d15600_family = {
	.commands = &s1d15600_commands,
	.core = {
		/* Those of its successor, for want of its own */
		.timing = S1D15300_TIMING,
		.max_contrast = 31,
		.max_chips = 1,
		.power_switches = EPSON_LCD_ONE_SWITCH,
	},
};
