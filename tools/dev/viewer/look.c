// SPDX-License-Identifier: GPL-2.0-only
/*
 * An impression of positive STN glass, not a measurement of any.
 *
 * In a multiplexed display every dot gets some voltage, and a driven one only
 * somewhat more. So too little drive leaves a faint picture, and too much
 * darkens the clear dots as well.
 */
#include <math.h>

#include "viewer.h"

/* On the scale of the drive, 0 to 1 */
#define DRIVEN_ADVANTAGE	0.62
#define HALF_DARK		0.86
#define STEEPNESS		9.0

/* The electrodes show a little even with no voltage. */
#define IDLE_DARKNESS		0.05

static const struct colour bare = { 178, 196, 128 };
static const struct colour dark = { 22, 34, 38 };

/* A character display has no electrodes between its cells. */
bool is_dot(const struct sim_frame *frame, int x, int y)
{
	if (x < 0 || y < 0 || x >= frame->width || y >= frame->height)
		return false;
	if (!frame->columns || !frame->rows)
		return true;

	return (x + 1) % ((frame->width + 1) / frame->columns) &&
	       (y + 1) % ((frame->height + 1) / frame->rows);
}

static double response(double voltage)
{
	return 1 / (1 + exp((HALF_DARK - voltage) * STEEPNESS));
}

/* Returns 0 for bare glass, up to 1 for the darkest dot. */
double dot_darkness(const struct sim_frame *frame, int x, int y)
{
	double drive = (double)frame->drive / SIM_FULL_DRIVE;
	double clear, driven, level;

	if (!is_dot(frame, x, y))
		return 0;
	if (frame->look == SIM_LOOK_BLANK)
		return IDLE_DARKNESS;

	clear = response(drive);
	driven = response(drive + DRIVEN_ADVANTAGE);
	level = frame->pixels[y * frame->width + x] / 255.0;

	return IDLE_DARKNESS + (1 - IDLE_DARKNESS) * (clear + (driven - clear) * level);
}

struct colour glass_colour(double darkness)
{
	return (struct colour){
		.red = lround(bare.red + (dark.red - bare.red) * darkness),
		.green = lround(bare.green + (dark.green - bare.green) * darkness),
		.blue = lround(bare.blue + (dark.blue - bare.blue) * darkness),
	};
}
