// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a real transfer takes. The times are reported, and never judged.
 */
#include "board.h"

#define ROUNDS		20
#define ASSUMED_US	10

/* The quickest of the rounds, which the scheduler has disturbed least */
struct cost {
	double us;
	struct traffic traffic;
};

static void keep_least(const struct display *display, struct cost *cost, u64 start,
		       struct traffic before)
{
	u64 us = now_us() - start;

	if (!cost->us || us < cost->us)
		*cost = (struct cost) { us ?: 1, traffic_since(display, before) };
}

/* Draws the negative within @box, and then the same again, which sends nothing. */
static struct cost time_box(const struct display *display, struct kms *kms, struct kms_box box)
{
	struct kms_buffer *buffer = kms_buffer(kms, KMS_XRGB8888, 0, 0);
	struct image *noise = image_random(kms->width, kms->height, 2);
	struct cost costs[2] = { };

	kms_paint(buffer, noise);
	kms_show(kms, buffer);
	for (int round = 0; round < ROUNDS; round++) {
		for (int i = 0; i < box.width * box.height; i++)
			noise->pixels[i / box.width * noise->width + i % box.width] ^= 255;
		kms_paint(buffer, noise);

		for (size_t i = 0; i < ARRAY_SIZE(costs); i++) {
			struct traffic before = traffic_now(display);
			u64 start = now_us();

			kms_dirty(kms, buffer, &box, 1);
			keep_least(display, &costs[i], start, before);
		}
	}
	check(costs[0].traffic.transfers > 0);
	costs[0].us -= costs[1].us;

	return costs[0];
}

/* A pixel and a frame differ in their bytes a transfer, which tells the two times apart. */
void times_frames(const void *arg)
{
	const struct display *display = arg;
	struct kms *kms = kms_open(display->board);
	struct kms_box corner = { 0, 0, 1, 1 }, all = { 0, 0, kms->width, kms->height };
	struct cost pixel = time_box(display, kms, corner), frame = time_box(display, kms, all);
	struct traffic few = pixel.traffic, many = frame.traffic;
	double determinant = few.transfers * many.bytes - many.transfers * few.bytes;

	if (!determinant)
		skip("the glass is too small");

	snprintf(display->findings->timing, sizeof(display->findings->timing),
		 "%.1f us a transfer (%d is assumed for SPI), %.2f us a byte, %.0f us a frame",
		 (pixel.us * many.bytes - frame.us * few.bytes) / determinant, ASSUMED_US,
		 (frame.us * few.transfers - pixel.us * many.transfers) / determinant, frame.us);
}

/* Text is sent some time after its write, but a new contrast before that returns. */
void times_commands(const void *arg)
{
	const struct display *display = arg;
	struct cost costs[2] = { };

	for (int round = 0; round < ROUNDS; round++) {
		long other = display->contrast ? display->contrast - 1 : 1;

		for (size_t i = 0; i < ARRAY_SIZE(costs); i++) {
			struct traffic before = traffic_now(display);
			u64 start = now_us();

			attr_write(display->board, "contrast", "%ld",
				   round % 2 ? display->contrast : other);
			keep_least(display, &costs[i], start, before);
		}
	}
	check(costs[0].traffic.transfers > 0);

	snprintf(display->findings->timing, sizeof(display->findings->timing),
		 "%.1f us a transfer of one byte (%d and the byte's time is assumed for SPI)",
		 (costs[0].us - costs[1].us) / costs[0].traffic.transfers, ASSUMED_US);
}
