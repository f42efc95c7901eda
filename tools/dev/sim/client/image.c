// SPDX-License-Identifier: GPL-2.0-only
/*
 * Grey pictures. free() frees one.
 */
#include "client.h"

struct image *image_new(unsigned int width, unsigned int height)
{
	struct image *image = zalloc(sizeof(*image) + width * height);

	image->width = width;
	image->height = height;

	return image;
}

struct image *image_copy(const struct image *image)
{
	struct image *copy = image_new(image->width, image->height);

	memcpy(copy->pixels, image->pixels, image->width * image->height);

	return copy;
}

/* Noise in 2, 4 or 256 evenly spaced greys. */
struct image *image_random(unsigned int width, unsigned int height, unsigned int levels)
{
	struct image *image = image_new(width, height);
	unsigned int step = 255 / (levels - 1), i;
	u32 bits = 0;

	for (i = 0; i < width * height; i++) {
		bits = i % 4 ? bits >> 8 : random_u32();
		image->pixels[i] = ((bits & 0xff) * levels >> 8) * step;
	}

	return image;
}

/* Clockwise: at 90 the top left corner goes to the top right. */
struct image *image_rotate(const struct image *image, unsigned int degrees)
{
	struct image *turned, *result;
	unsigned int x, y;

	if (degrees < 90)
		return image_copy(image);

	turned = image_new(image->height, image->width);
	for (y = 0; y < image->height; y++)
		for (x = 0; x < image->width; x++)
			turned->pixels[x * turned->width + turned->width - 1 - y] =
				image->pixels[y * image->width + x];

	result = image_rotate(turned, degrees - 90);
	free(turned);

	return result;
}

/* Fills as much of the box as lies inside the picture. */
void image_fill(struct image *image, unsigned int x, unsigned int y, unsigned int width,
		unsigned int height, u8 grey)
{
	if (x >= image->width)
		return;
	if (width > image->width - x)
		width = image->width - x;

	for (; height && y < image->height; height--, y++)
		memset(&image->pixels[y * image->width + x], grey, width);
}
