// SPDX-License-Identifier: GPL-2.0-only
/*
 * The character parts, and their bus limits from the manuals' tables for 3.3 V.
 */
#include "controller.h"

/* Which dots of the signal cell have a segment */
#define FOUR_SIGNALS	0x1b	/* SEGS1, 2, 4 and 5 */
#define FIVE_SIGNALS	0x1f	/* SEGS2 to SEGS6 */
#define TWO_SIGNALS	0x11	/* SEGS2 and SEGS6 */

static const struct sim_timing s1d12200_timing = {
	.serial = {
		.cycle = 1000, .clock_high = 300, .clock_low = 300,
		.a0_setup = 50, .a0_hold = 300,
		.cs_setup = 150, .cs_hold = 700,
	},
	.i8080 = {
		.write = { .cycle = 500, .active = 100, .idle = 350 },
		.address_setup = 60, .address_hold = 10,
		.data_setup = 100, .data_hold = 20,
	},
	.m6800 = {
		.write = { .cycle = 500, .active = 350, .idle = 100 },
		.address_setup = 60, .address_hold = 10,
		.data_setup = 100, .data_hold = 20,
	},
	.reset_pulse = 10 * SIM_US,
	.reset_recovery = 10 * SIM_US,
};

static const struct sim_timing s1d12205_timing = {
	.serial = {
		.cycle = 1400, .clock_high = 1300, .clock_low = 50,
		.a0_setup = 50, .a0_hold = 500,
		.cs_setup = 200, .cs_hold = 1500,
	},
	.i8080 = {
		.write = { .cycle = 1150, .active = 100, .idle = 1000 },
		.address_setup = 60, .address_hold = 30,
		.data_setup = 20, .data_hold = 20,
	},
	.m6800 = {
		.write = { .cycle = 1150, .active = 100, .idle = 1000 },
		.address_setup = 60, .address_hold = 30,
		.data_setup = 20, .data_hold = 50,
	},
	.reset_pulse = 10 * SIM_US,
	.reset_recovery = 1 * SIM_US,
};

static const struct sim_timing s1d12300_timing = {
	.serial = {
		.cycle = 700, .clock_high = 300, .clock_low = 300,
		.a0_setup = 50, .a0_hold = 350,
		.cs_setup = 150, .cs_hold = 550,
	},
	.i8080 = {
		.write = { .cycle = 500, .active = 100 },
		.address_setup = 60, .address_hold = 30,
		.data_setup = 100, .data_hold = 50,
	},
	.m6800 = {
		.write = { .cycle = 500, .active = 100 },
		.address_setup = 60, .address_hold = 30,
		.data_setup = 100, .data_hold = 50,
	},
	.reset_pulse = 10 * SIM_US,
	.reset_recovery = 10 * SIM_US,
};

static const struct sim_timing s1d12400_timing = {
	.serial = {
		.cycle = 1000, .clock_high = 300, .clock_low = 300,
		.a0_setup = 50, .a0_hold = 300,
		.cs_setup = 150, .cs_hold = 700,
	},
	.i8080 = {
		.write = { .cycle = 500, .active = 100 },
		.address_setup = 60, .address_hold = 30,
		.data_setup = 100, .data_hold = 50,
	},
	.m6800 = {
		.write = { .cycle = 500, .active = 100, .idle = 100 },
		.address_setup = 60, .address_hold = 30,
		.data_setup = 100, .data_hold = 50,
	},
	.reset_pulse = 10 * SIM_US,
	.reset_recovery = 20 * SIM_US,
};

static const struct sim_part parts[] = {
	{
		"s1d12200", "sed1220", &text_model, &s1d12200_timing,
		&(const struct text_part){
			&text_s1d12200, .columns = 12, .lines = 3, .symbol_registers = 12,
			.icons = 5, .signal_dots = FOUR_SIGNALS,
		},
	},
	{
		"s1d12201", "sed1221", &text_model, &s1d12200_timing,
		&(const struct text_part){
			&text_s1d12200, .columns = 12, .lines = 2, .symbol_registers = 12,
			.icons = 5, .signal_dots = FOUR_SIGNALS,
		},
	},
	{
		"s1d12202", "sed1222", &text_model, &s1d12200_timing,
		&(const struct text_part){
			&text_s1d12200, .columns = 12, .lines = 2, .symbol_registers = 12,
			.icons = 5,
		},
	},
	{
		"s1d12210", "sed122a", &text_model, &s1d12200_timing,
		&(const struct text_part){
			&text_s1d12200, .columns = 12, .lines = 2, .symbol_registers = 12,
			.icons = 10, .signal_dots = FOUR_SIGNALS,
		},
	},
	{
		"s1d12205", "sed1225", &text_model, &s1d12205_timing,
		&(const struct text_part){
			&text_s1d12205, .columns = 12, .lines = 3, .symbol_registers = 12,
			.icons = 10, .signal_dots = FOUR_SIGNALS,
		},
	},
	{
		"s1d12300", "sed1230", &text_model, &s1d12300_timing,
		&(const struct text_part){
			&text_s1d12300, .columns = 12, .lines = 4, .symbol_registers = 13,
			.indicator = true, .signal_dots = FIVE_SIGNALS,
		},
	},
	{
		"s1d12301", "sed1231", &text_model, &s1d12300_timing,
		&(const struct text_part){
			&text_s1d12300, .columns = 12, .lines = 3, .symbol_registers = 13,
			.indicator = true, .signal_dots = FIVE_SIGNALS,
		},
	},
	{
		"s1d12302", "sed1232", &text_model, &s1d12300_timing,
		&(const struct text_part){
			&text_s1d12300, .columns = 12, .lines = 2, .symbol_registers = 13,
			.indicator = true, .signal_dots = FIVE_SIGNALS,
		},
	},
	{
		"s1d12303", "sed1233", &text_model, &s1d12300_timing,
		&(const struct text_part){
			&text_s1d12300, .columns = 16, .lines = 2, .symbol_registers = 16,
			.indicator = true,
		},
	},
	{
		"s1d12304", "sed1234", &text_model, &s1d12300_timing,
		&(const struct text_part){
			&text_s1d12300, .columns = 12, .lines = 4, .symbol_registers = 12,
			.signal_dots = TWO_SIGNALS,
		},
	},
	{
		"s1d12305", "sed1235", &text_model, &s1d12300_timing,
		&(const struct text_part){
			&text_s1d12300, .columns = 12, .lines = 2, .symbol_registers = 12,
			.signal_dots = TWO_SIGNALS,
		},
	},
	{
		"s1d12400", "sed1240", &text_model, &s1d12400_timing,
		&(const struct text_part){
			&text_s1d12400, .columns = 16, .lines = 4, .symbol_registers = 16,
			.icons = 10,
		},
	},
	{
		"s1d12401", "sed1241", &text_model, &s1d12400_timing,
		&(const struct text_part){
			&text_s1d12400, .columns = 16, .lines = 3, .symbol_registers = 16,
			.icons = 10,
		},
	},
	{
		"s1d12402", "sed1242", &text_model, &s1d12400_timing,
		&(const struct text_part){
			&text_s1d12400, .columns = 16, .lines = 2, .symbol_registers = 16,
			.icons = 10,
		},
	},
};

const struct sim_part *sim_character_part(unsigned int index)
{
	return index < ARRAY_SIZE(parts) ? &parts[index] : NULL;
}
