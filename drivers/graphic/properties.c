// SPDX-License-Identifier: GPL-2.0-only
/* Reads the glass and its drive from the device tree, and checks them against the part */

#include <linux/align.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/property.h>

#include "glcd.h"

/* Properties that only one family has. On another they are a mistake worth naming. */
static const struct {
	const char *name;
	const struct glcd_family *family;
} glcd_family_properties[] = {
	{ "epson,booster-ratio", &glcd_st7565_family },
	{ "epson,display-lines", &glcd_s1d15721_family },
	{ "epson,dummy-period-off", &glcd_s1d15721_family },
	{ "epson,grey-pattern", &glcd_s1d15721_family },
	{ "epson,mls-dispersion", &glcd_s1d15721_family },
	{ "epson,monochrome", &glcd_s1d15721_family },
	{ "epson,n-line-inversion", &glcd_s1d15721_family },
	{ "epson,no-frame-inversion-overlap", &glcd_s1d15721_family },
	{ "epson,oscillator-hz", &glcd_s1d15721_family },
	{ "epson,start-block", &glcd_s1d15721_family },
	{ "epson,temperature-gradient", &glcd_s1d15721_family },
	{ "io-channels", &glcd_s1d15721_family },
};

static int glcd_read_family_properties(struct glcd *glcd)
{
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(glcd_family_properties); i++) {
		if (glcd_family_properties[i].family == glcd->part->family)
			continue;

		ret = epson_lcd_refuse_property(&glcd->lcd, glcd_family_properties[i].name);
		if (ret)
			return ret;
	}

	return glcd->commands->read_properties ? glcd->commands->read_properties(glcd) : 0;
}

static int glcd_read_drive(struct glcd *glcd)
{
	struct glcd_settings *settings = &glcd->settings;
	const struct glcd_part *part = glcd->part;
	struct device *dev = glcd->lcd.dev;
	int ret;

	settings->ratio = part->ratio;
	if (glcd->commands->max_ratio)
		ret = epson_lcd_read_range(dev, "epson,regulator-ratio", 0,
					   glcd->commands->max_ratio, &settings->ratio);
	else
		ret = epson_lcd_refuse_property(&glcd->lcd, "epson,regulator-ratio");
	if (ret)
		return ret;

	settings->segment_reverse = device_property_read_bool(dev, "epson,segment-reverse");
	settings->common_reverse = device_property_read_bool(dev, "epson,common-reverse");
	if (settings->common_reverse && part->fixed_commons)
		return epson_lcd_refuse_property(&glcd->lcd, "epson,common-reverse");

	glcd->invert = device_property_read_bool(dev, "epson,invert");

	return epson_lcd_read_choice(dev, "epson,bias", part->biases, ARRAY_SIZE(part->biases),
				     &settings->bias);
}

/* One offset serves all chips, or each has its own */
static int glcd_read_column_offsets(struct glcd *glcd)
{
	static const char name[] = "epson,column-offset";
	unsigned int i, chips = glcd->lcd.chips;
	u32 offsets[EPSON_LCD_MAX_CHIPS];
	struct device *dev = glcd->lcd.dev;
	int count;

	if (!device_property_present(dev, name))
		return 0;

	count = device_property_count_u32(dev, name);
	if (count < 1 || count > chips || device_property_read_u32_array(dev, name, offsets, count))
		return dev_err_probe(dev, -EINVAL,
				     "%s has %d numbers; allowed: one, or one for each chip\n",
				     name, max(count, 0));

	for (i = 0; i < chips; i++) {
		struct glcd_slice *slice = &glcd->chips[i].slice;
		u32 most = glcd->layout.columns - slice->width;

		slice->column = offsets[i % count];
		if (slice->column > most)
			return dev_err_probe(dev, -EINVAL,
					     "%s = %u puts %u columns past the end of RAM; allowed: 0..%u\n",
					     name, slice->column, slice->width, most);
	}

	return 0;
}

static int glcd_read_columns(struct glcd *glcd)
{
	u32 chips = glcd->lcd.chips, segments = glcd->part->segments;
	u32 width = chips * segments, first;
	struct device *dev = glcd->lcd.dev;
	int ret;

	ret = epson_lcd_read_range(dev, "epson,width", chips, width, &width);
	if (ret)
		return ret;

	first = DIV_ROUND_UP(width, chips);
	if (chips == 1)
		ret = epson_lcd_refuse_property(&glcd->lcd, "epson,primary-width");
	else
		ret = epson_lcd_read_range(dev, "epson,primary-width",
					   width > segments ? width - segments : 1,
					   min(width - 1, segments), &first);
	if (ret)
		return ret;

	glcd->view.width = width;
	glcd->chips[0].slice = (struct glcd_slice){ .width = first };
	glcd->chips[1].slice = (struct glcd_slice){ .x = first, .width = width - first };

	return glcd_read_column_offsets(glcd);
}

static int glcd_read_rows(struct glcd *glcd)
{
	u32 commons = glcd->settings.commons, height = commons;
	struct device *dev = glcd->lcd.dev;
	int ret;

	ret = epson_lcd_read_range(dev, "epson,height", 1, commons + 1, &height);
	if (ret)
		return ret;

	glcd->layout.rows = min(height, commons);
	glcd->view.has_icon_row = height > commons;

	return epson_lcd_read_range(dev, "epson,start-line", 0, glcd_lines(&glcd->layout) - 1,
				    &glcd->settings.start_line);
}

static int glcd_read_rotation(struct glcd *glcd)
{
	static const u32 rotations[] = { 0, 90, 180, 270 };
	u32 index = 0;
	int ret;

	ret = epson_lcd_read_number_choice(glcd->lcd.dev, "rotation", rotations,
					   ARRAY_SIZE(rotations), &index);
	glcd->view.rotation = rotations[index];

	return ret;
}

int glcd_read_properties(struct glcd *glcd)
{
	const struct glcd_command_set *commands = glcd->commands;
	bool monochrome = device_property_read_bool(glcd->lcd.dev, "epson,monochrome");

	glcd->layout.columns = commands->columns;
	glcd->layout.stride = ALIGN(commands->columns, sizeof(u64));
	glcd->layout.ring_pages = commands->ring_pages;
	glcd->layout.bpp = commands->has_greys && !monochrome ? 2 : 1;
	glcd->settings.commons = glcd->part->commons;

	/* The family comes first, as it may drive fewer commons than the part has */
	return glcd_read_family_properties(glcd) ?: glcd_read_drive(glcd) ?:
	       glcd_read_columns(glcd) ?: glcd_read_rows(glcd) ?: glcd_read_rotation(glcd);
}
