// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels as text. A character stands for 1x2 dots where there is room, each in
 * its own colour, and else for 2x4 dots in Braille, with two colours in all.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "viewer.h"

#define FOREGROUND	38
#define BACKGROUND	48
#define FIRST_GREY	232	/* of the 256 colours */
#define GREYS		24
#define MAX_LISTED	16

static bool has_colour(void)
{
	return isatty(STDOUT_FILENO) && !getenv("NO_COLOR");
}

static void set_colour(int layer, double darkness)
{
	struct colour colour = glass_colour(darkness);
	const char *depth = getenv("COLORTERM");

	if (depth && (!strcmp(depth, "truecolor") || !strcmp(depth, "24bit")))
		printf("\033[%d;2;%d;%d;%dm", layer, colour.red, colour.green, colour.blue);
	else
		printf("\033[%d;5;%dm", layer, FIRST_GREY + colour.green * GREYS / 256);
}

static void end_line(void)
{
	puts(has_colour() ? "\033[m\033[K" : "");
}

static bool is_dark(const struct sim_frame *frame, int x, int y)
{
	/* With two colours, greys and weak or excess drive show as a pattern. */
	static const double thresholds[2][2] = { { 0.3, 0.6 }, { 0.75, 0.45 } };

	return dot_darkness(frame, x, y) > thresholds[y & 1][x & 1];
}

static void print_halves(const struct sim_frame *frame, int x, int y)
{
	static const char * const blocks[] = { " ", "▀", "▄", "█" };
	double upper = dot_darkness(frame, x, y), lower = dot_darkness(frame, x, y + 1);

	if (has_colour()) {
		set_colour(FOREGROUND, upper);
		set_colour(BACKGROUND, lower);
		fputs(upper == lower ? " " : "▀", stdout);
	} else {
		fputs(blocks[is_dark(frame, x, y) + 2 * is_dark(frame, x, y + 1)], stdout);
	}
}

static void print_braille(const struct sim_frame *frame, int x, int y)
{
	static const uint8_t bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	double darkest = 0, lightest = 1;
	unsigned int dots = 0;
	int i;

	for (i = 0; i < 8; i++) {
		double darkness = dot_darkness(frame, x + i % 2, y + i / 2);

		if (is_dark(frame, x + i % 2, y + i / 2)) {
			dots |= bits[i / 2][i % 2];
			darkest = darkness;
		} else if (darkness < lightest) {
			lightest = darkness;
		}
	}

	if (has_colour()) {
		set_colour(FOREGROUND, darkest);
		set_colour(BACKGROUND, dots == 0xff ? 0 : lightest);
	}
	/* U+2800 + dots, in UTF-8 */
	printf("\xe2%c%c", 0xa0 | dots >> 6, 0x80 | (dots & 0x3f));
}

/* What is not in the matrix has no known shape, so it is listed. */
static void print_outputs(const struct sim_frame *frame)
{
	static const char * const kinds[SIM_OUTPUT_KINDS] = {
		[SIM_ICON] = "icon", [SIM_INDICATOR] = "indicator", [SIM_SYMBOL] = "symbol",
		[SIM_SIGNAL] = "signal", [SIM_LED] = "led",
	};
	unsigned int kind, i, listed = 0;

	for (kind = 0; kind < SIM_OUTPUT_KINDS; kind++) {
		for (i = 0; i < SIM_MAX_OUTPUTS; i++) {
			enum sim_output_state state = frame->outputs[kind][i];

			if (state != SIM_OFF && listed++ < MAX_LISTED)
				printf("  %s %u%s", kinds[kind], i,
				       state == SIM_ON ? "" : " (blinks)");
		}
	}
	if (listed > MAX_LISTED)
		printf("  and %u more", listed - MAX_LISTED);
}

void print_panel(const struct record *record, unsigned int columns, unsigned int lines)
{
	const struct sim_frame *frame = &record->frame;
	bool roomy = frame->width + 2U <= columns && frame->height / 2 + 3U <= lines;
	int x, y;

	printf("%s%s", record->title, frame->lit ? "" : " (off)");
	if (frame->lit && frame->look != SIM_LOOK_RIGHT)
		printf(" (%s)", sim_look_name(frame));
	print_outputs(frame);
	end_line();

	for (y = roomy ? -1 : 0; y < frame->height + roomy; y += roomy ? 2 : 4) {
		for (x = roomy ? -1 : 0; x < frame->width + roomy; x += roomy ? 1 : 2) {
			if (roomy)
				print_halves(frame, x, y);
			else
				print_braille(frame, x, y);
		}
		end_line();
	}
}
