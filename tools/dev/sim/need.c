// SPDX-License-Identifier: GPL-2.0-only
/*
 * Glass that shows a picture only near one drive voltage.
 *
 * Options of the wiring:
 *	needs-mv=N	that voltage, on a part whose manual has a formula for it
 *	needs-volume=N	on another part, the contrast that gives it
 *	needs-bias=N	the value of the bias register at which this holds
 */
#include "chip.h"

#define ABSENT		(~0U)

/* In thousandths of the need. At 1/65 duty a driven dot gets only 13 % more than a clear one. */
#define EXACT		1000
#define RIGHT_WITHIN	30
#define SHOWS_WITHIN	60
/* What the whole range of the volume is taken to span where there is no formula */
#define VOLUME_SPAN	320

static u32 square_root(u32 square)
{
	u32 bit, root = 0;

	for (bit = BIT(15); bit; bit >>= 1)
		if ((root + bit) * (root + bit) <= square)
			root += bit;

	return root;
}

/*
 * With N lines and a bias of 1/b, a driven dot's mean square voltage goes with
 * (b^2 + N - 1) / b^2, and a clear one's with ((b - 2)^2 + N - 1) / b^2. Returns
 * the root of their sum, in thousandths.
 */
static u32 effect(unsigned int lines, unsigned int tenths)
{
	u32 sum = tenths * tenths + (tenths - 20) * (tenths - 20) + 200 * (lines - 1);

	return square_root(sum * 10000) * 10 / tenths;
}

/* Returns whether the options suit the part. */
bool sim_need_is_valid(const struct sim_chip *chip, const struct sim_drive *drive)
{
	unsigned int mv = sim_option(chip, "needs-mv", ABSENT);
	unsigned int volume = sim_option(chip, "needs-volume", ABSENT);
	unsigned int bias = sim_option(chip, "needs-bias", ABSENT);

	if (mv != ABSENT && (!mv || !drive->has_formula))
		return false;
	if (volume != ABSENT && (volume >= drive->volume_steps || drive->has_formula))
		return false;

	return bias == ABSENT || (bias < SIM_MAX_BIASES && drive->bias_tenths[bias]);
}

/* Returns the drive in thousandths of the need, or ABSENT for glass that takes any. */
static unsigned int share_of_need(const struct sim_chip *chip, const struct sim_drive *drive)
{
	unsigned int mv = sim_option(chip, "needs-mv", ABSENT);
	unsigned int volume = sim_option(chip, "needs-volume", ABSENT);
	unsigned int needed_bias = drive->bias_tenths[sim_option(chip, "needs-bias", 0)];
	unsigned int bias = drive->bias_tenths[drive->bias];
	unsigned int share;

	if (mv != ABSENT)
		share = drive->mv * EXACT / mv;
	else if (volume != ABSENT)
		share = EXACT + ((int)drive->volume - (int)volume) * VOLUME_SPAN /
				(int)drive->volume_steps;
	else
		return ABSENT;

	if (!bias || bias == needed_bias)
		return share;

	return (share < 10 * EXACT ? share : 10 * EXACT) * effect(drive->lines, bias) /
	       effect(drive->lines, needed_bias);
}

static bool is_dot(const struct sim_frame *frame, unsigned int x, unsigned int y)
{
	return !frame->columns || ((x + 1) % ((frame->width + 1) / frame->columns) &&
				   (y + 1) % ((frame->height + 1) / frame->rows));
}

/* The static icons of a character display have a drive of their own, and stay. */
static void lose_picture(struct sim_frame *frame, bool black)
{
	u8 *pixel = frame->pixels;
	unsigned int x, y;

	for (y = 0; y < frame->height; y++)
		for (x = 0; x < frame->width; x++)
			*pixel++ = black && is_dot(frame, x, y) ? 255 : 0;
	for (y = 0; y < frame->rows; y++)
		for (x = 0; x < frame->columns; x++)
			frame->cells[y][x] = SIM_CELL_DARK;

	memset(frame->outputs[SIM_SYMBOL], SIM_OFF, SIM_MAX_OUTPUTS);
	memset(frame->outputs[SIM_SIGNAL], SIM_OFF, SIM_MAX_OUTPUTS);
	if (!frame->columns)
		memset(frame->outputs[SIM_ICON], black ? SIM_ON : SIM_OFF, frame->width);
}

/* For the end of a model's render(): sets the look, and what follows from it. */
void sim_apply_need(const struct sim_chip *chip, const struct sim_drive *drive,
		    struct sim_frame *frame)
{
	unsigned int share = share_of_need(chip, drive);

	if (!frame->lit)
		return;

	frame->look = SIM_LOOK_RIGHT;
	if (share == ABSENT)
		return;

	if (share < EXACT - SHOWS_WITHIN || share > EXACT + SHOWS_WITHIN) {
		frame->look = share < EXACT ? SIM_LOOK_BLANK : SIM_LOOK_BLACK;
		frame->drive = share < EXACT ? 1 : SIM_FULL_DRIVE;
		lose_picture(frame, share > EXACT);
		return;
	}

	if (share < EXACT - RIGHT_WITHIN)
		frame->look = SIM_LOOK_FAINT;
	if (share > EXACT + RIGHT_WITHIN)
		frame->look = SIM_LOOK_DARK;
	frame->drive = 1 + (SIM_FULL_DRIVE - 1) * (share - (EXACT - SHOWS_WITHIN)) /
			   (2 * SHOWS_WITHIN);
}
