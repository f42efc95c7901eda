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

#define SITRONIX_PARALLEL(hold) {					\
	.write = { .cycle = 240, .active = 80, .idle = 80 },		\
	.read = { .cycle = 240, .active = 140, .idle = 80 },		\
	.address_hold = 10, .data_setup = 40, .data_hold = (hold),	\
	.access = 70, .output_disable = 50,				\
}

/* The ST7567A's. The ST7565R's manual asks for the same or less. */
static const struct sim_timing sitronix_timing = {
	.serial = {
		.cycle = 50, .clock_high = 25, .clock_low = 25,
		.a0_setup = 20, .a0_hold = 10, .cs_setup = 20, .cs_hold = 40,
	},
	.i8080 = SITRONIX_PARALLEL(20),
	.m6800 = SITRONIX_PARALLEL(10),
	.reset_pulse = 1000,
	.reset_recovery = 1000,
};

/* The table for the lower supply, as the scan of the other has gaps */
#define UC1701X_PARALLEL {						\
	.write = { .cycle = 160, .active = 80, .idle = 80 },		\
	.read = { .cycle = 160, .active = 120, .idle = 80 },		\
	.access = 100,							\
}

static const struct sim_timing uc1701x_timing = {
	.serial = { .cycle = 30, .clock_high = 15, .clock_low = 15, .cs_setup = 5, .cs_hold = 5 },
	.i8080 = UC1701X_PARALLEL,
	.m6800 = UC1701X_PARALLEL,
	.reset_pulse = 3000,
	.reset_recovery = 6 * SIM_MS,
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

#define LM6023_PARALLEL {						\
	.write = { .cycle = 900, .active = 120, .idle = 400 },		\
	.read = { .cycle = 900, .active = 280, .idle = 280 },		\
	.address_setup = 30, .address_hold = 38,			\
	.data_setup = 80, .data_hold = 30,				\
	.access = 280, .output_disable = 200,				\
}

/* Topway's module, whose own manual asks for more time than its chip's */
static const struct sim_timing lm6023_timing = {
	.serial = {
		.cycle = 1000, .clock_high = 400, .clock_low = 300,
		.a0_setup = 200, .a0_hold = 800, .cs_setup = 120, .cs_hold = 400,
	},
	.i8080 = LM6023_PARALLEL,
	.m6800 = LM6023_PARALLEL,
	.reset_pulse = 2000,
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

#define GAINS_UP_TO(last)	{ 3000, 3500, 4000, 4500, 5000, 5500, 6000, (last) }

static const struct graphic_drive s1d10605_drive = { GAINS_UP_TO(6400), 1283, 2100, 14000 };
static const struct graphic_drive splc501c_drive = { GAINS_UP_TO(6400), 1283, 2100, 12000 };
static const struct graphic_drive st7565r_drive = { GAINS_UP_TO(6500), 1283, 2100, 12000 };
static const struct graphic_drive st7567a_drive = { GAINS_UP_TO(6500), 1283, 2100, 18000 };

/* The rating is 11.5 V, and the manual's own table goes up to 11.51. */
static const struct graphic_drive uc1701x_drive = {
	{ 3769, 4396, 5020, 5643, 6266, 6891, 7517, 8143 }, 1027, 1680, 11510
};

/* The manual gives the ranges, which all begin at the same part of their end. */
static const struct graphic_drive s1d15721_drive = {
	{ 6950, 7810, 8890, 10000, 11430, 12800, 14550, 16000 }, 603, 1000, 17000
};

#define BINARY_RAM	.ram_columns = BINARY_COLUMNS, .icon_page = BINARY_ICON_PAGE
#define S1D1060X	BINARY_RAM, .segments = 132, .volume_steps = 64, .drive = &s1d10605_drive
#define CLONE		BINARY_RAM, .segments = 132, .volume_steps = 64, .commons = 64, \
			.bias = { "1/9", "1/7" }, .clone = true
#define S1D1530X	BINARY_RAM, .volume_steps = 32

static const struct graphic_part s1d10605 = { S1D1060X, .commons = 64, .bias = { "1/9", "1/7" } };
static const struct graphic_part s1d10606 = { S1D1060X, .commons = 48, .bias = { "1/8", "1/6" } };
static const struct graphic_part s1d10607 = { S1D1060X, .commons = 32, .bias = { "1/6", "1/5" } };
static const struct graphic_part s1d10608 = { S1D1060X, .commons = 54, .bias = { "1/8", "1/6" } };
static const struct graphic_part s1d10609 = { S1D1060X, .commons = 52, .bias = { "1/8", "1/6" } };

static const struct graphic_part st7565r = { CLONE, .has_booster = true, .drive = &st7565r_drive };
static const struct graphic_part splc501c = { CLONE, .drive = &splc501c_drive };

/* No manual of these was read. Public code runs them on the S1D10605's commands. */
static const struct graphic_part plain_clone = { CLONE };

static const struct graphic_part st7567a = {
	CLONE, .has_booster = true, .reset_ratio = 4, .discharge_time = 250 * SIM_MS,
	.drive = &st7567a_drive,
};

static const struct graphic_part uc1701x = {
	CLONE, .reset_ratio = 4, .discharge_time = 3 * SIM_MS, .drive = &uc1701x_drive,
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
	.drive = &s1d15721_drive,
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
	{ "st7565", NULL, &sim_s1d10605_model, &sitronix_timing, &st7565r },
	{ "st7565p", NULL, &sim_s1d10605_model, &sitronix_timing, &st7565r },
	{ "st7565r", NULL, &sim_s1d10605_model, &sitronix_timing, &st7565r },
	{ "st7567a", NULL, &sim_st7567a_model, &sitronix_timing, &st7567a },
	{ "uc1701x", NULL, &sim_uc1701x_model, &uc1701x_timing, &uc1701x },
	{ "splc501c", NULL, &sim_s1d10605_model, &s1d10605_timing, &splc501c },
	{ "nt7534", NULL, &sim_s1d10605_model, &s1d10605_timing, &plain_clone },
	{ "ks0713", NULL, &sim_s1d10605_model, &s1d10605_timing, &plain_clone },
	{ "s1d15300", "sed1530", &sim_s1d15300_model, &s1d15300_timing, &s1d15300 },
	{ "s1d15301", "sed1531", &sim_s1d15300_model, &s1d15300_timing, &s1d15301 },
	{ "lm6023", NULL, &sim_s1d15300_model, &lm6023_timing, &s1d15301 },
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
