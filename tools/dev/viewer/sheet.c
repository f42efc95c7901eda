// SPDX-License-Identifier: GPL-2.0-only
/* Panels as a PNG: square dots with gaps, and their shadows on the reflector. */
#include <err.h>
#include <png.h>
#include <stdlib.h>
#include <sys/param.h>

#include "viewer.h"

#define GRAPHIC_PITCH	4
#define CHARACTER_PITCH	5
#define SHADOW_OFFSET	2
#define SHADOW_DARKNESS	0.14
#define MARGIN		14	/* bare glass around the dots */
#define BEZEL		10
#define PANELS_PER_ROW	2

static const struct colour bezel = { 38, 40, 44 };

struct sheet {
	int width;
	int height;
	struct colour *pixels;
};

static int pitch_of(const struct sim_frame *frame)
{
	return frame->columns ? CHARACTER_PITCH : GRAPHIC_PITCH;
}

static double darkness_at(const struct sim_frame *frame, int x, int y)
{
	int pitch = pitch_of(frame);

	if (x < 0 || y < 0 || x % pitch == pitch - 1 || y % pitch == pitch - 1)
		return 0;

	return dot_darkness(frame, x / pitch, y / pitch);
}

/* Fills the box with glass, and centres the dots in it. */
static void draw_panel(struct sheet *sheet, const struct sim_frame *frame, int left, int top,
		       int width, int height)
{
	int x0 = (width - frame->width * pitch_of(frame)) / 2;
	int y0 = (height - frame->height * pitch_of(frame)) / 2;
	int x, y;

	for (y = 0; y < height; y++) {
		for (x = 0; x < width; x++) {
			double dot = darkness_at(frame, x - x0, y - y0);
			double shadow = darkness_at(frame, x - x0 - SHADOW_OFFSET,
						    y - y0 - SHADOW_OFFSET);

			sheet->pixels[(top + y) * sheet->width + left + x] =
				glass_colour(dot + (1 - dot) * shadow * SHADOW_DARKNESS);
		}
	}
}

/* Sets the size of the sheet, and draws on it if it has pixels. */
static void lay_out(struct sheet *sheet, const struct record *records, unsigned int count)
{
	int width = 0, top = BEZEL;
	unsigned int i, first;

	for (i = 0; i < count; i++)
		width = MAX(width, records[i].frame.width * pitch_of(&records[i].frame));
	width += 2 * MARGIN;

	for (first = 0; first < count; first += PANELS_PER_ROW) {
		unsigned int end = MIN(count, first + PANELS_PER_ROW);
		int height = 0;

		for (i = first; i < end; i++)
			height = MAX(height, records[i].frame.height * pitch_of(&records[i].frame));
		height += 2 * MARGIN;

		for (i = first; sheet->pixels && i < end; i++)
			draw_panel(sheet, &records[i].frame, BEZEL + (i - first) * (width + BEZEL),
				   top, width, height);
		top += height + BEZEL;
	}

	sheet->width = BEZEL + MIN(count, PANELS_PER_ROW) * (width + BEZEL);
	sheet->height = top;
}

void save_sheet(const char *path, const struct record *records, unsigned int count)
{
	png_image image = { .version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGB };
	struct sheet sheet = {};
	int i;

	lay_out(&sheet, records, count);
	sheet.pixels = calloc(sheet.width * sheet.height, sizeof(*sheet.pixels));
	if (!sheet.pixels)
		err(EXIT_FAILURE, "%s", path);
	for (i = 0; i < sheet.width * sheet.height; i++)
		sheet.pixels[i] = bezel;
	lay_out(&sheet, records, count);

	image.width = sheet.width;
	image.height = sheet.height;
	if (!png_image_write_to_file(&image, path, false, sheet.pixels, 0, NULL))
		errx(EXIT_FAILURE, "%s: %s", path, image.message);
	free(sheet.pixels);
}
