// SPDX-License-Identifier: GPL-2.0-only
/* landscape WIDTH HEIGHT: writes the demo's picture as XRGB8888, for a /dev/fbN. */
#include <err.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "../../sim/portable.h"

/* Lengths are in heights of the picture, from its top centre. */
#define SHORE		0.76
#define SUN_X		0.50
#define SUN_Y		0.27
#define SUN_RADIUS	0.13

/* A bright pixel is a driven one, which is dark on the glass. */
#define CLEAR		0
#define LIGHT		64
#define SHADED		170
#define DARK		255

static double zigzag(double x)
{
	return fabs(x - floor(x) - 0.5) * 2;
}

static uint8_t sky(double x, double y)
{
	double distance = hypot(x - SUN_X, y - SUN_Y) / SUN_RADIUS;
	double angle = atan2(y - SUN_Y, x - SUN_X);

	if (distance > 0.86 && distance < 1)
		return DARK;
	if (distance > 1.3 && distance < 1.8 && fabs(sin(angle * 6)) * distance < 0.62)
		return DARK;

	return CLEAR;
}

struct peak {
	double x;
	double y;
};

/* The nearest first */
static const struct peak peaks[] = { { -0.02, 0.26 }, { -0.45, 0.06 }, { 0.95, 0.40 } };

/* Lit from the sun's side, with snow on top */
static uint8_t mountain(double across, double down, double depth)
{
	if (depth < 0.03)
		return DARK;
	if (down < 0.12 + 0.05 * zigzag(across * 9))
		return CLEAR;

	return across < 0.07 * zigzag(down * 5) ? SHADED : LIGHT;
}

static uint8_t land(double x, double y)
{
	bool wooded = x < -0.6 || (x > 0.3 && x < 0.7);
	unsigned int i;

	if (y > SHORE - 0.04 - 0.15 * (1 - zigzag(x * 10)) * wooded)
		return DARK;

	for (i = 0; i < ARRAY_SIZE(peaks); i++) {
		double across = x - peaks[i].x;
		double down = y - peaks[i].y;

		if (down > fabs(across))
			return mountain(across, down, down - fabs(across));
	}

	return sky(x, y);
}

static uint8_t lake(double x, double y, unsigned int row)
{
	double ripple = 0.04 * sin(row * 1.1);

	return row % 2 && land(x + ripple, SHORE - (y - SHORE) * 3) ? DARK : CLEAR;
}

int main(int argc, char **argv)
{
	int width = argc == 3 ? atoi(argv[1]) : 0;
	int height = argc == 3 ? atoi(argv[2]) : 0;
	int column, row;

	if (width <= 0 || height <= 0)
		errx(2, "usage: landscape WIDTH HEIGHT");

	for (row = 0; row < height; row++) {
		for (column = 0; column < width; column++) {
			double x = (column - width / 2.0) / height;
			double y = (double)row / height;
			uint32_t pixel = (y < SHORE ? land(x, y) : lake(x, y, row)) * 0x010101;

			fwrite(&pixel, sizeof(pixel), 1, stdout);
		}
	}

	return fclose(stdout) ? EXIT_FAILURE : EXIT_SUCCESS;
}
