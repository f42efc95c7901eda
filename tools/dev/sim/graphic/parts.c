// SPDX-License-Identifier: GPL-2.0-only
/*
 * The graphic parts, with the sizes and the timing at 3.3 V from their manuals.
 */
#include "binary.h"
#include "s1d15721.h"

#define S1D10605_PARALLEL {						\
	.write = { .cycle = 300, .active = 60, .idle = 60 },		\
	.read = { .cycle = 300, .active = 120, .idle = 60 },		\
	.data_setup = 40, .data_hold = 15,				\
	.access = 140, .output_disable = 100,				\
}

static const struct sim_timing s1d10605_timing = {
	.serial = {
		.cycle = 250, .clock_high = 100, .clock_low = 100,
		.a0_setup = 150, .a0_hold = 150, .cs_setup = 150, .cs_hold = 150,
	},
	.i8080 = S1D10605_PARALLEL,
	.m6800 = S1D10605_PARALLEL,
	.reset_pulse = 1000,
	.reset_recovery = 1000,
};

/* Only the clock is known. The parallel bus and the reset are taken to be the original's. */
static const struct sim_timing st7565_timing = {
	.serial = { .cycle = 50 },
	.i8080 = S1D10605_PARALLEL,
	.m6800 = S1D10605_PARALLEL,
	.reset_pulse = 1000,
	.reset_recovery = 1000,
};

#define S1D15300_PARALLEL {						\
	.write = { .cycle = 450, .active = 60, .idle = 200 },		\
	.read = { .cycle = 450, .active = 140, .idle = 140 },		\
	.address_setup = 15, .address_hold = 19,			\
	.data_setup = 40, .data_hold = 15,				\
	.access = 140, .output_disable = 100,				\
}

static const struct sim_timing s1d15300_timing = {
	.serial = {
		.cycle = 500, .clock_high = 200, .clock_low = 150,
		.a0_setup = 100, .a0_hold = 400, .cs_setup = 60, .cs_hold = 200,
	},
	.i8080 = S1D15300_PARALLEL,
	.m6800 = S1D15300_PARALLEL,
	.reset_pulse = 1000,
	.reset_recovery = 1000,
};

#define S1D15721_PARALLEL(hold) {					\
	.write = { .cycle = 500, .active = 200, .idle = 200 },		\
	.read = { .cycle = 3500, .active = 1500, .idle = 200 },		\
	.data_setup = 200, .data_hold = (hold),				\
	.access = 1500, .output_disable = 200,				\
}

static const struct sim_timing s1d15721_timing = {
	.serial = {
		.cycle = 250, .clock_high = 100, .clock_low = 100,
		.a0_setup = 150, .a0_hold = 150, .cs_setup = 150, .cs_hold = 150,
	},
	.i8080 = S1D15721_PARALLEL(15),
	.m6800 = S1D15721_PARALLEL(30),
	.reset_pulse = 1000,
	.reset_recovery = 1000,
};

#define S1D15721_D01B_PARALLEL(valid, released) {			\
	.write = { .cycle = 1050, .active = 500, .idle = 500 },		\
	.read = { .cycle = 3700, .active = 2000, .idle = 550 },		\
	.address_hold = 50, .data_setup = 250, .data_hold = 450,	\
	.access = (valid), .output_disable = (released),		\
}

static const struct sim_timing s1d15721_d01b_timing = {
	.serial = {
		.cycle = 750, .clock_high = 350, .clock_low = 350,
		.a0_setup = 200, .a0_hold = 200, .cs_setup = 200, .cs_hold = 200,
	},
	.i8080 = S1D15721_D01B_PARALLEL(2000, 550),
	.m6800 = S1D15721_D01B_PARALLEL(1500, 500),
	.reset_pulse = 1000,
	.reset_recovery = 1000,
};

#define BINARY_RAM	.ram_columns = BINARY_COLUMNS, .icon_page = BINARY_ICON_PAGE
#define S1D1060X	BINARY_RAM, .segments = 132, .volume_steps = 64
#define S1D1530X	BINARY_RAM, .volume_steps = 32

static const struct graphic_part s1d10605 = { S1D1060X, .commons = 64, .bias = { "1/9", "1/7" } };
static const struct graphic_part s1d10606 = { S1D1060X, .commons = 48, .bias = { "1/8", "1/6" } };
static const struct graphic_part s1d10607 = { S1D1060X, .commons = 32, .bias = { "1/6", "1/5" } };
static const struct graphic_part s1d10608 = { S1D1060X, .commons = 54, .bias = { "1/8", "1/6" } };
static const struct graphic_part s1d10609 = { S1D1060X, .commons = 52, .bias = { "1/8", "1/6" } };

static const struct graphic_part st7565 = {
	S1D1060X, .commons = 64, .bias = { "1/9", "1/7" }, .clone = true,
};

static const struct graphic_part s1d15300 = {
	S1D1530X, .segments = 100, .commons = 32, .bias = { "1/6", "1/5" },
};

static const struct graphic_part s1d15301 = {
	S1D1530X, .segments = 132, .commons = 64, .bias = { "1/8", "1/6" },
	.no_common_direction = true,
};

/* One chip has half of these commons; its slave or a common driver has the rest. */
static const struct graphic_part s1d15302 = {
	S1D1530X, .segments = 100, .commons = 64, .bias = { "1/8", "1/6" },
};

static const struct graphic_part s1d15303 = {
	S1D1530X, .segments = 116, .commons = 16, .bias = { "1/5" },
};

static const struct graphic_part s1d15304 = {
	S1D1530X, .segments = 124, .commons = 8, .bias = { "1/5" },
};

static const struct graphic_part s1d15305 = {
	S1D1530X, .segments = 98, .commons = 34, .bias = { "1/6", "1/5" },
};

static const struct graphic_part s1d15721 = {
	.segments = S1D15721_COLUMNS,
	.commons = S1D15721_COMMONS,
	.ram_columns = S1D15721_COLUMNS,
	.icon_page = S1D15721_ICON_PAGE,
	.volume_steps = 128,
	.bias = { "1/8", "1/6.7", "1/5.3" },
};

static const struct sim_part parts[] = {
	{ "s1d10605", NULL, &sim_s1d10605_model, &s1d10605_timing, &s1d10605 },
	{ "s1d10606", NULL, &sim_s1d10605_model, &s1d10605_timing, &s1d10606 },
	{ "s1d10607", NULL, &sim_s1d10605_model, &s1d10605_timing, &s1d10607 },
	{ "s1d10608", NULL, &sim_s1d10605_model, &s1d10605_timing, &s1d10608 },
	{ "s1d10609", NULL, &sim_s1d10605_model, &s1d10605_timing, &s1d10609 },
	{ "s1d15605", "sed1565", &sim_s1d10605_model, &s1d10605_timing, &s1d10605 },
	{ "s1d15606", "sed1566", &sim_s1d10605_model, &s1d10605_timing, &s1d10606 },
	{ "s1d15607", "sed1567", &sim_s1d10605_model, &s1d10605_timing, &s1d10607 },
	{ "s1d15608", "sed1568", &sim_s1d10605_model, &s1d10605_timing, &s1d10608 },
	{ "s1d15609", "sed1569", &sim_s1d10605_model, &s1d10605_timing, &s1d10609 },
	{ "st7565", NULL, &sim_s1d10605_model, &st7565_timing, &st7565 },
	{ "s1d15300", "sed1530", &sim_s1d15300_model, &s1d15300_timing, &s1d15300 },
	{ "s1d15301", "sed1531", &sim_s1d15300_model, &s1d15300_timing, &s1d15301 },
	{ "s1d15302", "sed1532", &sim_s1d15300_model, &s1d15300_timing, &s1d15302 },
	{ "s1d15303", "sed1533", &sim_s1d15300_model, &s1d15300_timing, &s1d15303 },
	{ "s1d15304", NULL, &sim_s1d15300_model, &s1d15300_timing, &s1d15304 },
	{ "s1d15305", NULL, &sim_s1d15300_model, &s1d15300_timing, &s1d15305 },
	{ "s1d15721", NULL, &sim_s1d15721_model, &s1d15721_timing, &s1d15721 },
	{ "s1d15721-d01b", NULL, &sim_s1d15721_model, &s1d15721_d01b_timing, &s1d15721 },
};

const struct sim_part *sim_graphic_part(unsigned int index)
{
	return index < ARRAY_SIZE(parts) ? &parts[index] : NULL;
}
