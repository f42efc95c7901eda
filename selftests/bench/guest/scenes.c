// SPDX-License-Identifier: GPL-2.0-only
/* The scenes. All but the video play on a backdrop of random pixels. */
#include <math.h>

#include "bench.h"

#define WHITE		255
#define SCROLL_ROWS	8
#define SPRITE_SIZE	16

const char *scene_name(enum scene scene)
{
	static const char * const names[] = {
		[SCENE_SAME] = "same frame again",
		[SCENE_PIXEL] = "one pixel",
		[SCENE_DIGIT] = "one 8x16 digit",
		[SCENE_CORNERS] = "8x8 in two corners",
		[SCENE_SCROLL] = "scroll by 8 rows",
		[SCENE_ALL_NEW] = "all new",
		[SCENE_SPRITE] = "16x16 sprite",
		[SCENE_VIDEO] = "dithered video",
	};

	return names[scene];
}

static void invert(struct image *image, unsigned int left, unsigned int top, unsigned int width,
		   unsigned int height)
{
	unsigned int x, y;

	for (y = top; y < top + height; y++)
		for (x = left; x < left + width; x++)
			image->pixels[y * image->width + x] ^= WHITE;
}

static struct image *scroll(const struct image *previous, unsigned int levels)
{
	struct image *image = image_random(previous->width, previous->height, levels);

	memcpy(image->pixels, previous->pixels + SCROLL_ROWS * image->width,
	       (image->height - SCROLL_ROWS) * image->width);

	return image;
}

static struct image *sprite(const struct image *backdrop, unsigned int number)
{
	struct image *image = image_copy(backdrop);

	image_fill(image, number * 3 % (image->width - SPRITE_SIZE),
		   number * 2 % (image->height - SPRITE_SIZE), SPRITE_SIZE, SPRITE_SIZE, WHITE);

	return image;
}

/* The threshold of an ordered 4x4 dither, between 0 and 1. */
static double dither_threshold(unsigned int x, unsigned int y)
{
	static const u8 order[2][2] = { { 0, 2 }, { 3, 1 } };

	return (order[y % 2][x % 2] * 4 + order[y / 2 % 2][x / 2 % 2] + 0.5) / 16;
}

/* Slow waves of grey, dithered by the player as ffmpeg would. */
static struct image *video(const struct image *backdrop, unsigned int number, unsigned int levels)
{
	struct image *image = image_new(backdrop->width, backdrop->height);
	double *across = zalloc(image->width * sizeof(*across));
	unsigned int x, y;

	for (x = 0; x < image->width; x++)
		across[x] = sin(x / 11.0 + number / 5.0);

	for (y = 0; y < image->height; y++) {
		double down = cos(y / 9.0 - number / 7.0);

		for (x = 0; x < image->width; x++) {
			double grey = (across[x] * down + 1) / 2;
			unsigned int level = grey * (levels - 1) + dither_threshold(x, y);

			image->pixels[y * image->width + x] = level * WHITE / (levels - 1);
		}
	}
	free(across);

	return image;
}

struct image *scene_frame(enum scene scene, const struct image *backdrop,
			  const struct image *previous, unsigned int number, unsigned int levels)
{
	unsigned int width = backdrop->width, height = backdrop->height;
	struct image *image;

	switch (scene) {
	case SCENE_SCROLL:
		return scroll(previous, levels);
	case SCENE_ALL_NEW:
		return image_random(width, height, levels);
	case SCENE_SPRITE:
		return sprite(backdrop, number);
	case SCENE_VIDEO:
		return video(backdrop, number, levels);
	default:
		break;
	}

	image = image_copy(previous);
	if (scene == SCENE_PIXEL) {
		invert(image, number * 37 % width, number * 23 % height, 1, 1);
	} else if (scene == SCENE_DIGIT) {
		invert(image, number * 5 % (width / 8) * 8, number % (height / 16) * 16, 8, 16);
	} else if (scene == SCENE_CORNERS) {
		invert(image, 0, 0, 8, 8);
		invert(image, width - 8, height - 8, 8, 8);
	}

	return image;
}
