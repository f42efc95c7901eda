// SPDX-License-Identifier: GPL-2.0-only
/* The character parts, under their S1D and their older SED numbers. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "clcd.h"

/* The signal column's segment pins, as bits of a glyph's row */
#define SEGS_1245	0x1b
#define SEGS_2_TO_6	0x1f
#define SEGS_2_AND_6	0x11

static const struct clcd_part s1d12200 = {
	.name = "s1d12200",
	.family = &clcd_s1d12200_family,
	.columns = 12,
	.lines = 3,
	.symbols = 120,
	.icons = 5,
	.signal_dots = SEGS_1245,
};

static const struct clcd_part s1d12201 = {
	.name = "s1d12201",
	.family = &clcd_s1d12200_family,
	.columns = 12,
	.lines = 2,
	.symbols = 120,
	.icons = 5,
	.signal_dots = SEGS_1245,
};

static const struct clcd_part s1d12202 = {
	.name = "s1d12202",
	.family = &clcd_s1d12200_family,
	.columns = 12,
	.lines = 2,
	.symbols = 120,
	.icons = 5,
};

static const struct clcd_part s1d12210 = {
	.name = "s1d12210",
	.family = &clcd_s1d12200_family,
	.columns = 12,
	.lines = 2,
	.symbols = 120,
	.icons = 10,
	.signal_dots = SEGS_1245,
};

static const struct clcd_part s1d12205 = {
	.name = "s1d12205",
	.family = &clcd_s1d12205_family,
	.columns = 12,
	.lines = 3,
	.symbols = 120,
	.icons = 10,
	.signal_dots = SEGS_1245,
};

static const struct clcd_part s1d12300 = {
	.name = "s1d12300",
	.family = &clcd_s1d12300_family,
	.columns = 12,
	.lines = 4,
	.symbols = 52,
	.signal_dots = SEGS_2_TO_6,
	.has_indicator = true,
};

static const struct clcd_part s1d12301 = {
	.name = "s1d12301",
	.family = &clcd_s1d12300_family,
	.columns = 12,
	.lines = 3,
	.symbols = 52,
	.signal_dots = SEGS_2_TO_6,
	.has_indicator = true,
};

static const struct clcd_part s1d12302 = {
	.name = "s1d12302",
	.family = &clcd_s1d12300_family,
	.columns = 12,
	.lines = 2,
	.symbols = 52,
	.signal_dots = SEGS_2_TO_6,
	.has_indicator = true,
};

static const struct clcd_part s1d12303 = {
	.name = "s1d12303",
	.family = &clcd_s1d12300_family,
	.columns = 16,
	.lines = 2,
	.symbols = 64,
	.has_indicator = true,
};

static const struct clcd_part s1d12304 = {
	.name = "s1d12304",
	.family = &clcd_s1d12300_family,
	.columns = 12,
	.lines = 4,
	.symbols = 48,
	.signal_dots = SEGS_2_AND_6,
};

static const struct clcd_part s1d12305 = {
	.name = "s1d12305",
	.family = &clcd_s1d12300_family,
	.columns = 12,
	.lines = 2,
	.symbols = 48,
	.signal_dots = SEGS_2_AND_6,
};

static const struct clcd_part s1d12400 = {
	.name = "s1d12400",
	.family = &clcd_s1d12400_family,
	.columns = 16,
	.lines = 4,
	.symbols = 160,
	.icons = 10,
};

static const struct clcd_part s1d12401 = {
	.name = "s1d12401",
	.family = &clcd_s1d12400_family,
	.columns = 16,
	.lines = 3,
	.symbols = 160,
	.icons = 10,
};

static const struct clcd_part s1d12402 = {
	.name = "s1d12402",
	.family = &clcd_s1d12400_family,
	.columns = 16,
	.lines = 2,
	.symbols = 160,
	.icons = 10,
};

const struct of_device_id clcd_of_match[] = {
	{ .compatible = "epson,s1d12200", .data = &s1d12200 },
	{ .compatible = "epson,s1d12201", .data = &s1d12201 },
	{ .compatible = "epson,s1d12202", .data = &s1d12202 },
	{ .compatible = "epson,s1d12205", .data = &s1d12205 },
	{ .compatible = "epson,s1d12210", .data = &s1d12210 },
	{ .compatible = "epson,s1d12300", .data = &s1d12300 },
	{ .compatible = "epson,s1d12301", .data = &s1d12301 },
	{ .compatible = "epson,s1d12302", .data = &s1d12302 },
	{ .compatible = "epson,s1d12303", .data = &s1d12303 },
	{ .compatible = "epson,s1d12304", .data = &s1d12304 },
	{ .compatible = "epson,s1d12305", .data = &s1d12305 },
	{ .compatible = "epson,s1d12400", .data = &s1d12400 },
	{ .compatible = "epson,s1d12401", .data = &s1d12401 },
	{ .compatible = "epson,s1d12402", .data = &s1d12402 },
	{ .compatible = "epson,sed1220", .data = &s1d12200 },
	{ .compatible = "epson,sed1221", .data = &s1d12201 },
	{ .compatible = "epson,sed1222", .data = &s1d12202 },
	{ .compatible = "epson,sed1225", .data = &s1d12205 },
	{ .compatible = "epson,sed122a", .data = &s1d12210 },
	{ .compatible = "epson,sed1230", .data = &s1d12300 },
	{ .compatible = "epson,sed1231", .data = &s1d12301 },
	{ .compatible = "epson,sed1232", .data = &s1d12302 },
	{ .compatible = "epson,sed1233", .data = &s1d12303 },
	{ .compatible = "epson,sed1234", .data = &s1d12304 },
	{ .compatible = "epson,sed1235", .data = &s1d12305 },
	{ .compatible = "epson,sed1240", .data = &s1d12400 },
	{ .compatible = "epson,sed1241", .data = &s1d12401 },
	{ .compatible = "epson,sed1242", .data = &s1d12402 },
	{ }
};
MODULE_DEVICE_TABLE(of, clcd_of_match);

/* An SPI device asks for its module by these names, even with a device tree. */
const struct spi_device_id clcd_spi_ids[] = {
	{ .name = "s1d12200" },
	{ .name = "s1d12201" },
	{ .name = "s1d12202" },
	{ .name = "s1d12205" },
	{ .name = "s1d12210" },
	{ .name = "s1d12300" },
	{ .name = "s1d12301" },
	{ .name = "s1d12302" },
	{ .name = "s1d12303" },
	{ .name = "s1d12304" },
	{ .name = "s1d12305" },
	{ .name = "s1d12400" },
	{ .name = "s1d12401" },
	{ .name = "s1d12402" },
	{ .name = "sed1220" },
	{ .name = "sed1221" },
	{ .name = "sed1222" },
	{ .name = "sed1225" },
	{ .name = "sed122a" },
	{ .name = "sed1230" },
	{ .name = "sed1231" },
	{ .name = "sed1232" },
	{ .name = "sed1233" },
	{ .name = "sed1234" },
	{ .name = "sed1235" },
	{ .name = "sed1240" },
	{ .name = "sed1241" },
	{ .name = "sed1242" },
	{ }
};
MODULE_DEVICE_TABLE(spi, clcd_spi_ids);
