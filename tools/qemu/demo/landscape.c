// SPDX-License-Identifier: GPL-2.0-only
/* landscape WIDTH HEIGHT: writes the demo's picture as XRGB8888, for a /dev/fbN. */
#include <err.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* Lengths are in heights of the picture, from its top centre. */
#define SHORE		0.72
#define SUN_X		0.48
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

static uint8_t land(double x, double y)
{
	double peaks = 0.50 - 0.36 * zigzag(x * 0.75 + 0.36) - 0.07 * zigzag(x * 3.1) +
		       0.12 * (x + 0.5);
	double hills = 0.60 + 0.05 * sin(x * 4 + 2.6);
	double snow = 0.30 + 0.05 * zigzag(x * 8);
	double trees = hills - 0.13 * zigzag(x * 10) * (x < -0.45 || x > 0.7);

	if (y > trees)
		return DARK;
	if (y < peaks)
		return sky(x, y);
	if (y < peaks + 0.025)
		return DARK;
	if (y < snow)
		return CLEAR;

	return zigzag((x + 0.48) * 0.75 + 0.25) < 0.5 ? SHADED : LIGHT;
}

static uint8_t lake(double x, double y, unsigned int row)
{
	double ripple = 0.04 * sin(row * 1.1);

	return row % 2 && land(x + ripple, SHORE - (y - SHORE) * 2) ? DARK : CLEAR;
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
