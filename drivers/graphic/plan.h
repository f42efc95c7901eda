/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPSON_GLCD_PLAN_H
#define EPSON_GLCD_PLAN_H

#include "layout.h"

#define GLCD_UNKNOWN	(-1)

/**
 * struct glcd_costs - bus time of a command set's steps, in any one unit
 * @byte: a byte of data
 * @transfer: starting to send data
 * @page: setting the page
 * @column: setting the column
 * @address: once more if either is set
 * @wraps: the counter goes on from the last column to the next page
 */
struct glcd_costs {
	u32 byte;
	u32 transfer;
	u32 page;
	u32 column;
	u32 address;
	bool wraps;
};

/* The chip's address counters; either may be GLCD_UNKNOWN */
struct glcd_address {
	int page;
	int column;
};

#define GLCD_NO_ADDRESS	((struct glcd_address){ GLCD_UNKNOWN, GLCD_UNKNOWN })

/* Bytes to write in one go, and which counters must be set first */
struct glcd_run {
	struct glcd_address start;
	unsigned int len;
	bool set_page;
	bool set_column;
};

/**
 * struct glcd_plan - a walk over the difference between two RAM images
 * @layout: of both images
 * @costs: of the bus
 * @held: what the chip holds
 * @wanted: what it should hold
 * @counter: where the chip's counters stand; moves with each run
 * @cost: of the runs so far; start at 0
 * @next: offset in the images from which to search; start at 0
 */
struct glcd_plan {
	const struct glcd_layout *layout;
	const struct glcd_costs *costs;
	const u8 *held;
	const u8 *wanted;
	struct glcd_address counter;
	u32 cost;
	unsigned int next;
};

bool glcd_plan_next(struct glcd_plan *plan, struct glcd_run *run);

#endif
