// SPDX-License-Identifier: GPL-2.0-only
/* The table of graphic parts, and the names that they go by */

#include <linux/module.h>

#include "glcd.h"

enum glcd_part_id {
	S1D10605,
	S1D10606,
	S1D10607,
	S1D10608,
	S1D10609,
	S1D15605,
	S1D15606,
	S1D15607,
	S1D15608,
	S1D15609,
	ST7565,
	S1D15300,
	S1D15301,
	S1D15302,
	S1D15303,
	S1D15304,
	S1D15305,
	S1D15721,
};

/* Name, family, segments, commons, biases, default ratio, fixed commons */
static const struct glcd_part glcd_parts[] = {
	[S1D10605] = { "s1d10605", &glcd_s1d10605_family, 132, 64, { "1/9", "1/7" }, 5 },
	[S1D10606] = { "s1d10606", &glcd_s1d10605_family, 132, 48, { "1/8", "1/6" }, 4 },
	[S1D10607] = { "s1d10607", &glcd_s1d10605_family, 132, 32, { "1/6", "1/5" }, 2 },
	[S1D10608] = { "s1d10608", &glcd_s1d10605_family, 132, 54, { "1/8", "1/6" }, 4 },
	[S1D10609] = { "s1d10609", &glcd_s1d10605_family, 132, 52, { "1/8", "1/6" }, 4 },
	[S1D15605] = { "s1d15605", &glcd_s1d10605_family, 132, 64, { "1/9", "1/7" }, 5 },
	[S1D15606] = { "s1d15606", &glcd_s1d10605_family, 132, 48, { "1/8", "1/6" }, 4 },
	[S1D15607] = { "s1d15607", &glcd_s1d10605_family, 132, 32, { "1/6", "1/5" }, 2 },
	[S1D15608] = { "s1d15608", &glcd_s1d10605_family, 132, 54, { "1/8", "1/6" }, 4 },
	[S1D15609] = { "s1d15609", &glcd_s1d10605_family, 132, 52, { "1/8", "1/6" }, 4 },
	[ST7565] = { "st7565", &glcd_st7565_family, 132, 64, { "1/9", "1/7" }, 5 },
	[S1D15300] = { "s1d15300", &glcd_s1d15300_family, 100, 32, { "1/6", "1/5" }, 0 },
	[S1D15301] = { "s1d15301", &glcd_s1d15300_family, 132, 64, { "1/8", "1/6" }, 0, true },
	[S1D15302] = { "s1d15302", &glcd_s1d15300_family, 100, 64, { "1/8", "1/6" }, 0 },
	[S1D15303] = { "s1d15303", &glcd_s1d15300_family, 116, 16, { "1/5" }, 0 },
	[S1D15304] = { "s1d15304", &glcd_s1d15300_family, 124, 8, { "1/5" }, 0 },
	[S1D15305] = { "s1d15305", &glcd_s1d15300_family, 98, 34, { "1/6", "1/5" }, 0 },
	[S1D15721] = { "s1d15721", &glcd_s1d15721_family, 256, 80, { "1/8", "1/6.7", "1/5.3" }, 5 },
};

const struct of_device_id glcd_of_ids[] = {
	{ .compatible = "epson,s1d10605", .data = &glcd_parts[S1D10605] },
	{ .compatible = "epson,s1d10606", .data = &glcd_parts[S1D10606] },
	{ .compatible = "epson,s1d10607", .data = &glcd_parts[S1D10607] },
	{ .compatible = "epson,s1d10608", .data = &glcd_parts[S1D10608] },
	{ .compatible = "epson,s1d10609", .data = &glcd_parts[S1D10609] },
	{ .compatible = "epson,s1d15605", .data = &glcd_parts[S1D15605] },
	{ .compatible = "epson,s1d15606", .data = &glcd_parts[S1D15606] },
	{ .compatible = "epson,s1d15607", .data = &glcd_parts[S1D15607] },
	{ .compatible = "epson,s1d15608", .data = &glcd_parts[S1D15608] },
	{ .compatible = "epson,s1d15609", .data = &glcd_parts[S1D15609] },
	{ .compatible = "sitronix,st7565", .data = &glcd_parts[ST7565] },
	{ .compatible = "epson,s1d15300", .data = &glcd_parts[S1D15300] },
	{ .compatible = "epson,s1d15301", .data = &glcd_parts[S1D15301] },
	{ .compatible = "epson,s1d15302", .data = &glcd_parts[S1D15302] },
	{ .compatible = "epson,s1d15303", .data = &glcd_parts[S1D15303] },
	{ .compatible = "epson,s1d15304", .data = &glcd_parts[S1D15304] },
	{ .compatible = "epson,s1d15305", .data = &glcd_parts[S1D15305] },
	{ .compatible = "epson,s1d15721", .data = &glcd_parts[S1D15721] },
	{ .compatible = "epson,sed1565", .data = &glcd_parts[S1D15605] },
	{ .compatible = "epson,sed1566", .data = &glcd_parts[S1D15606] },
	{ .compatible = "epson,sed1567", .data = &glcd_parts[S1D15607] },
	{ .compatible = "epson,sed1568", .data = &glcd_parts[S1D15608] },
	{ .compatible = "epson,sed1569", .data = &glcd_parts[S1D15609] },
	{ .compatible = "epson,sed1530", .data = &glcd_parts[S1D15300] },
	{ .compatible = "epson,sed1531", .data = &glcd_parts[S1D15301] },
	{ .compatible = "epson,sed1532", .data = &glcd_parts[S1D15302] },
	{ .compatible = "epson,sed1533", .data = &glcd_parts[S1D15303] },
	{ }
};
MODULE_DEVICE_TABLE(of, glcd_of_ids);

/* An SPI device asks for its module by this name, not by its compatible */
const struct spi_device_id glcd_spi_ids[] = {
	{ .name = "s1d10605" },
	{ .name = "s1d10606" },
	{ .name = "s1d10607" },
	{ .name = "s1d10608" },
	{ .name = "s1d10609" },
	{ .name = "s1d15605" },
	{ .name = "s1d15606" },
	{ .name = "s1d15607" },
	{ .name = "s1d15608" },
	{ .name = "s1d15609" },
	{ .name = "st7565" },
	{ .name = "s1d15300" },
	{ .name = "s1d15301" },
	{ .name = "s1d15302" },
	{ .name = "s1d15303" },
	{ .name = "s1d15304" },
	{ .name = "s1d15305" },
	{ .name = "s1d15721" },
	{ .name = "sed1565" },
	{ .name = "sed1566" },
	{ .name = "sed1567" },
	{ .name = "sed1568" },
	{ .name = "sed1569" },
	{ .name = "sed1530" },
	{ .name = "sed1531" },
	{ .name = "sed1532" },
	{ .name = "sed1533" },
	{ }
};
MODULE_DEVICE_TABLE(spi, glcd_spi_ids);
