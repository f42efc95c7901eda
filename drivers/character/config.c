// SPDX-License-Identifier: GPL-2.0-only
/* The device tree properties of a character display, checked against its part. */

#include <linux/device.h>
#include <linux/property.h>

#include "clcd.h"

#define ROM_MAP			"epson,rom-map"
#define ROM_SIZE		256
#define CELLS_PER_RANGE		((int)(sizeof(struct clcd_rom_range) / sizeof(u32)))

#define MIN_LINES		2
#define NUM_OPTION_ROMS		4

static const struct epson_lcd_drive_limits power_options = {
	.biases = { "1/5", "1/4" },
	.max_ratio = 3,
};

static const struct {
	const char *name;
	unsigned int feature;
} optional_properties[] = {
	{ "epson,external-resistors", CLCD_HAS_POWER_OPTIONS },
	{ "epson,high-power", CLCD_HAS_POWER_OPTIONS },
	{ "epson,option-rom", CLCD_HAS_OPTION_ROMS },
	/* No character part has these. */
	{ "rd-gpios" },
	{ "rotation" },
	{ "epson,invert" },
	{ "epson,width" },
	{ "epson,height" },
	{ "epson,column-offset" },
	{ "epson,start-line" },
	{ "epson,row-map" },
	{ "epson,column-map" },
	{ "epson,duty" },
};

static int refuse_missing_features(struct clcd *clcd)
{
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(optional_properties); i++) {
		if (clcd_has(clcd, optional_properties[i].feature))
			continue;

		ret = epson_lcd_refuse_property(&clcd->lcd, optional_properties[i].name);
		if (ret)
			return ret;
	}

	return 0;
}

static int read_size(struct clcd *clcd)
{
	const struct clcd_part *part = clcd->part;
	struct clcd_config *config = &clcd->config;
	struct device *dev = clcd->lcd.dev;
	int ret;

	config->columns = part->columns;
	ret = epson_lcd_read_range(dev, "display-width-chars", 1, part->columns, &config->columns);
	if (ret)
		return ret;

	config->rows = part->lines;
	ret = epson_lcd_read_range(dev, "display-height-chars", 1, part->lines, &config->rows);
	if (ret)
		return ret;

	config->lines = part->lines;
	if (clcd_has(clcd, CLCD_HAS_TWO_LINE_DUTY) && config->rows <= MIN_LINES)
		config->lines = MIN_LINES;

	return 0;
}

static int read_drive(struct clcd *clcd)
{
	struct epson_lcd_drive_limits *limits = &clcd->lcd.drive_limits;

	if (clcd_has(clcd, CLCD_HAS_POWER_OPTIONS)) {
		*limits = power_options;
		/* More lines need more voltage. */
		clcd->lcd.drive.ratio = clcd->config.lines - MIN_LINES;
	}
	limits->has_segment_reverse = clcd_has(clcd, CLCD_HAS_SEGMENT_REVERSE);
	limits->has_common_reverse = clcd_has(clcd, CLCD_HAS_COMMON_REVERSE);

	return epson_lcd_read_drive(&clcd->lcd);
}

static int check_rom_range(struct clcd *clcd, const struct clcd_rom_range *range)
{
	unsigned int first_code = clcd->family->glyph_slots;

	if (range->code >= first_code && range->code < ROM_SIZE &&
	    range->count >= 1 && range->count <= ROM_SIZE - range->code &&
	    range->code_point >= ' ' && range->code_point <= CLCD_MAX_CODE_POINT + 1 - range->count)
		return 0;

	return dev_err_probe(clcd->lcd.dev, -EINVAL,
			     "epson,rom-map = <%#x %#x %u> is out of range; allowed: 1 or more characters within 0x20..%#x, at codes within %#x..%#x\n",
			     range->code_point, range->code, range->count, CLCD_MAX_CODE_POINT,
			     first_code, ROM_SIZE - 1);
}

static int read_rom_map(struct clcd *clcd)
{
	struct clcd_rom *rom = &clcd->config.rom;
	struct device *dev = clcd->lcd.dev;
	struct clcd_rom_range *ranges;
	unsigned int i;
	int cells, ret;

	if (!device_property_present(dev, ROM_MAP))
		return 0;

	cells = max(device_property_count_u32(dev, ROM_MAP), 0);
	if (!cells || cells % CELLS_PER_RANGE || cells > ROM_SIZE * CELLS_PER_RANGE)
		return dev_err_probe(dev, -EINVAL,
				     "epson,rom-map = %d cells is no map; allowed: 1..%d of <character code count>\n",
				     cells, ROM_SIZE);

	ranges = devm_kcalloc(dev, cells / CELLS_PER_RANGE, sizeof(*ranges), GFP_KERNEL);
	if (!ranges)
		return -ENOMEM;

	ret = device_property_read_u32_array(dev, ROM_MAP, (u32 *)ranges, cells);
	if (ret)
		return dev_err_probe(dev, ret, "cannot read epson,rom-map\n");

	rom->ranges = ranges;
	rom->num_ranges = cells / CELLS_PER_RANGE;

	for (i = 0; i < rom->num_ranges; i++) {
		ret = check_rom_range(clcd, &ranges[i]);
		if (ret)
			return ret;
	}

	if (clcd_rom_find(rom, ' ') < 0)
		return dev_err_probe(dev, -EINVAL,
				     "epson,rom-map = <%#x ...> lacks the space; allowed: a map that includes 0x20\n",
				     ranges[0].code_point);

	return 0;
}

static int read_rom(struct clcd *clcd)
{
	static const char * const names[CLCD_NUM_ROMS] = {
		[CLCD_ROM_ASCII] = "ascii",
		[CLCD_ROM_JIS] = "jis",
		[CLCD_ROM_GSM] = "gsm",
	};
	u32 id = CLCD_ROM_COMMON;
	int ret;

	ret = epson_lcd_read_choice(clcd->lcd.dev, "epson,rom", names, ARRAY_SIZE(names), &id);
	clcd->config.rom = clcd_roms[id];

	return ret ?: read_rom_map(clcd);
}

int clcd_read_config(struct clcd *clcd)
{
	struct clcd_config *config = &clcd->config;
	struct device *dev = clcd->lcd.dev;
	int ret;

	ret = refuse_missing_features(clcd);
	if (ret)
		return ret;

	ret = read_size(clcd);
	if (ret)
		return ret;

	ret = read_drive(clcd);
	if (ret)
		return ret;

	config->external_resistors = device_property_read_bool(dev, "epson,external-resistors");
	config->high_power = device_property_read_bool(dev, "epson,high-power");

	config->option_rom = 1;
	ret = epson_lcd_read_range(dev, "epson,option-rom", 1, NUM_OPTION_ROMS,
				   &config->option_rom);
	if (ret)
		return ret;

	return read_rom(clcd);
}
