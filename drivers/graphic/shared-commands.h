/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands that the families of one bit a pixel have in common, or most of them */
#ifndef EPSON_GLCD_SHARED_COMMANDS_H
#define EPSON_GLCD_SHARED_COMMANDS_H

#include "glcd.h"

#define GLCD_RING_PAGES			8

#define GLCD_COLUMN_LOW(column)		(0x00 | ((column) & 0xf))
#define GLCD_COLUMN_HIGH(column)	(0x10 | ((column) >> 4))
#define GLCD_POWER(bits)		(0x28 | (bits))
#define GLCD_START_LINE(line)		(0x40 | (line))
#define GLCD_SEGMENT_REVERSE(on)	(0xa0 | (on))
#define GLCD_BIAS(value)		(0xa2 | (value))
#define GLCD_ALL_POINTS(on)		(0xa4 | (on))
#define GLCD_INVERT(on)			(0xa6 | (on))
#define GLCD_INDICATOR(on)		(0xac | (on))
#define GLCD_DISPLAY(on)		(0xae | (on))
#define GLCD_PAGE(page)			(0xb0 | (page))
#define GLCD_COMMON_REVERSE(on)		(0xc0 | (on) << 3)
#define GLCD_RESET			0xe2
#define GLCD_END_MODIFY			0xee

void glcd_shared_begin_start(struct glcd *glcd);
void glcd_shared_set_wiring(struct glcd *glcd);
void glcd_shared_set_start_line(struct glcd *glcd, unsigned int line);
void glcd_shared_power_save(struct glcd *glcd);
void glcd_shared_set_on(struct glcd *glcd);
void glcd_shared_begin_write(struct glcd *glcd, const struct glcd_run *run);
void glcd_shared_end_write(struct glcd *glcd, unsigned int page);
bool glcd_shared_answers(struct glcd *glcd);
void glcd_shared_read_page(struct glcd *glcd, unsigned int page, u8 *data);

/* The address commands leave in one transfer */
#define GLCD_SHARED_COMMANDS					\
	.ring_pages = GLCD_RING_PAGES,				\
	.page_size = { .bytes = 1 },				\
	.column_size = { .bytes = 2 },				\
	.address_size = { .transfers = 1 },			\
	.set_start_line = glcd_shared_set_start_line,		\
	.begin_write = glcd_shared_begin_write,			\
	.answers = glcd_shared_answers,				\
	.read_page = glcd_shared_read_page

/* The 6800 table names its two phases both ways round, so the write has the longer */
#define S1D15300_TIMING {	\
	.spi_max_hz = 2000000,	\
	.spi_setup_ns = 100,	\
	.spi_hold_ns = 400,	\
	.setup_ns = 15,		\
	.write_ns = 200,	\
	.write_gap_ns = 250,	\
	.read_ns = 140,		\
	.read_gap_ns = 310,	\
	.reset_us = 1000,	\
	.reset_gap_us = 2,	\
}

#endif
