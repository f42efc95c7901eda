// SPDX-License-Identifier: GPL-2.0-only
/*
 * Random changes in random formats, on the random glasses that
 * graphic-updates.boards makes. After each, the glass shows the client's picture.
 */
#include "cases.h"

#define ROUNDS		12
#define MAX_BOXES	4

static struct kms_box random_box(const struct image *picture)
{
	struct kms_box box;

	box.x = random_below(picture->width);
	box.y = random_below(picture->height);
	box.width = 1 + random_below(picture->width - box.x);
	box.height = 1 + random_below(picture->height - box.y);
	if (random_below(2))
		box.width = 1 + box.width / 8;

	return box;
}

/* Returns the number of boxes, with flat greys or noise in them. */
static unsigned int damage(struct image *picture, unsigned int greys, struct kms_box *boxes)
{
	unsigned int count = 1 + random_below(MAX_BOXES), step = 255 / (greys - 1), i;
	int x, y;

	for (i = 0; i < count; i++) {
		struct kms_box box = random_box(picture);
		unsigned int grey = random_below(greys + 1);

		for (y = box.y; y < box.y + box.height; y++)
			for (x = box.x; x < box.x + box.width; x++)
				picture->pixels[y * picture->width + x] =
					step * (grey < greys ? grey : random_below(greys));
		boxes[i] = box;
	}

	return count;
}

/* Rolls the picture along the glass's rows, whichever way it is mounted. */
static struct image *roll(struct panel *panel, const struct image *picture)
{
	struct image *glass = image_rotate(picture, panel->rotation), *rolled = image_copy(glass);
	unsigned int rows = random_below(glass->height), width = glass->width, y;

	for (y = 0; y < glass->height; y++)
		memcpy(&rolled->pixels[y * width],
		       &glass->pixels[(y + rows) % glass->height * width], width);

	return image_rotate(rolled, (360 - panel->rotation) % 360);
}

static void follows_random_changes(const void *name)
{
	static const u32 formats[] = { KMS_XRGB8888, KMS_RGB565, KMS_R8, KMS_R1, KMS_R2 };
	struct panel *panel = panel_plug(name);
	struct kms *kms = panel_kms(panel);
	u32 format = formats[random_below(ARRAY_SIZE(formats) - (panel->greys == 2))];
	struct kms_buffer *buffer = kms_buffer(kms, format, random_below(9), random_below(100));
	unsigned int greys = format == KMS_R1 ? 2 : panel->greys, round;
	struct image *picture = image_random(panel->width, panel->height, greys);

	kms_paint(buffer, picture);
	kms_show(kms, buffer);
	panel_check(panel, picture);

	for (round = 0; round < ROUNDS; round++) {
		struct kms_box boxes[MAX_BOXES];
		unsigned int count = damage(picture, greys, boxes);

		if (!random_below(3)) {
			picture = roll(panel, picture);
			count = 0;
		}
		kms_paint(buffer, picture);
		if (random_below(2))
			kms_commit(kms, buffer, boxes, count);
		else
			kms_dirty(kms, buffer, boxes, count);
		panel_check(panel, picture);

		/* Lets the board's refresh fall between the draws. */
		sleep_ms(random_below(30));
	}
}

void random_cases(void)
{
	panel_each("random-", follows_random_changes, "the glass follows random changes");
}
