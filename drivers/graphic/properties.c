// SPDX-License-Identifier: GPL-2.0-only
/* Reads the glass and its drive from the device tree, and checks them against the part */

#include <linux/align.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "glcd.h"

#define MIN_BOOSTER_RATIO	2
#define MAX_BOOSTER_RATIO	6

/* Properties that only some families have. On another they are a mistake worth naming. */
static const struct {
	const char *name;
	unsigned int feature;
} glcd_family_properties[] = {
	{ "epson,booster-ratio", GLCD_HAS_BOOSTER_RATIO },
	{ "epson,display-lines", GLCD_HAS_GREYS },
	{ "epson,dummy-period-off", GLCD_HAS_GREYS },
	{ "epson,grey-pattern", GLCD_HAS_GREYS },
	{ "epson,mls-dispersion", GLCD_HAS_GREYS },
	{ "epson,monochrome", GLCD_HAS_GREYS },
	{ "epson,n-line-inversion", GLCD_HAS_GREYS },
	{ "epson,no-frame-inversion-overlap", GLCD_HAS_GREYS },
	{ "epson,oscillator-hz", GLCD_HAS_GREYS },
	{ "epson,start-block", GLCD_HAS_GREYS },
	{ "epson,temperature-gradient", GLCD_HAS_GREYS },
	{ "io-channels", GLCD_HAS_GREYS },
};

static int glcd_read_family_properties(struct glcd *glcd)
{
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(glcd_family_properties); i++) {
		if (glcd_has(glcd, glcd_family_properties[i].feature))
			continue;

		ret = epson_lcd_refuse_property(&glcd->lcd, glcd_family_properties[i].name);
		if (ret)
			return ret;
	}

	return glcd->commands->read_properties ? glcd->commands->read_properties(glcd) : 0;
}

int glcd_read_booster_ratio(struct glcd *glcd, u32 *times)
{
	return epson_lcd_read_range(glcd->lcd.dev, "epson,booster-ratio", MIN_BOOSTER_RATIO,
				    MAX_BOOSTER_RATIO, times);
}

static int glcd_read_drive(struct glcd *glcd)
{
	struct epson_lcd_drive_limits *limits = &glcd->lcd.drive_limits;
	const struct glcd_part *part = glcd->part;

	memcpy(limits->biases, part->biases, sizeof(limits->biases));
	limits->rated_contrast = part->family->rated_contrast;
	limits->max_ratio = glcd->commands->max_ratio;
	limits->has_segment_reverse = true;
	limits->has_common_reverse = !part->fixed_commons;
	glcd->lcd.drive.ratio = part->ratio;
	glcd->invert = device_property_read_bool(glcd->lcd.dev, "epson,invert");

	return epson_lcd_read_drive(&glcd->lcd);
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
		u32 most = glcd_last_offset(&glcd->layout, slice);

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
	u32 width = chips * segments, first, x;
	struct glcd_view *view = &glcd->view;
	struct device *dev = glcd->lcd.dev;
	int ret;

	ret = epson_lcd_read_range(dev, "epson,width", chips, width, &width);
	if (ret)
		return ret;

	/* A map may skip columns, but with two chips that would move the border */
	view->width = width;
	ret = epson_lcd_read_map(dev, "epson,column-map", width,
				 (chips == 1 ? segments : width) - 1, &view->column_map);
	if (ret)
		return ret;
	for (x = 0; x < view->width; x++)
		width = max(width, glcd_wired_column(view, x) + 1);

	first = DIV_ROUND_UP(width, chips);
	if (chips == 1)
		ret = epson_lcd_refuse_property(&glcd->lcd, "epson,primary-width");
	else
		ret = epson_lcd_read_range(dev, "epson,primary-width",
					   width > segments ? width - segments : 1,
					   min(width - 1, segments), &first);
	if (ret)
		return ret;

	glcd->chips[0].slice = (struct glcd_slice){ .width = first };
	glcd->chips[1].slice = (struct glcd_slice){ .x = first, .width = width - first };

	return glcd_read_column_offsets(glcd);
}

static int glcd_read_rows(struct glcd *glcd)
{
	u32 commons = glcd->settings.commons, height = commons, y;
	struct glcd_view *view = &glcd->view;
	struct device *dev = glcd->lcd.dev;
	int ret;

	ret = epson_lcd_read_range(dev, "epson,height", 1, commons + 1, &height) ?:
	      epson_lcd_read_map(dev, "epson,row-map", height, commons, &view->row_map);
	if (ret)
		return ret;

	/* The row after the last common is the icon row */
	view->height = height;
	glcd->layout.rows = 1;
	for (y = 0; y < height; y++) {
		if (glcd_wired_row(view, y) == commons)
			view->has_icon_row = true;
		else
			glcd->layout.rows = max(glcd->layout.rows, glcd_wired_row(view, y) + 1);
	}

	return epson_lcd_read_range(dev, "epson,start-line", 0, glcd_lines(&glcd->layout) - 1,
				    &glcd->start_line);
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
	glcd->layout.bpp = glcd_has(glcd, GLCD_HAS_GREYS) && !monochrome ? 2 : 1;
	glcd->settings.commons = glcd->part->commons;

	/* The family comes first, as it may drive fewer commons than the part has */
	return glcd_read_family_properties(glcd) ?: glcd_read_drive(glcd) ?:
	       glcd_read_columns(glcd) ?: glcd_read_rows(glcd) ?: glcd_read_rotation(glcd);
}
