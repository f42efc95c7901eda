// SPDX-License-Identifier: GPL-2.0-only
/*
 * The checks of a graphic display.
 */
#include "board.h"

#define MAX_RAM_SIZE	16384

static struct fbdev *open_framebuffer(const struct display *display)
{
	char *folder = display_framebuffer(display);

	if (!folder || strcmp(file_read(format("%s/bits_per_pixel", folder)), "32"))
		skip("there is no /dev/fbN of 32 bits a pixel");

	return fbdev_open(display->board);
}

/* Noise changes nearly every byte, and a byte is eight pixels at most. */
static long long least_bytes(const struct image *noise)
{
	return noise->width * noise->height / 16 ?: 1;
}

static void draw_by(const struct display *display,
		    void (*draw)(struct fbdev *fb, const struct image *image))
{
	struct fbdev *fb = open_framebuffer(display);
	struct image *noise = image_random(fb->width, fb->height, 2);
	struct traffic before = traffic_now(display);

	draw(fb, noise);
	traffic_await(display, before, least_bytes(noise));
}

static void draws_by_write(const void *display)
{
	draw_by(display, fbdev_write);
}

static void draws_by_mmap(const void *display)
{
	draw_by(display, fbdev_draw_mapped);
}

static void draws_by_kms(const void *arg)
{
	const struct display *display = arg;
	struct kms *kms = kms_open(display->board);
	struct kms_buffer *buffer = kms_buffer(kms, KMS_XRGB8888, 0, 0);
	struct image *noise = image_random(kms->width, kms->height, 2);
	struct traffic before = traffic_now(display);

	kms_paint(buffer, noise);
	kms_show(kms, buffer);
	traffic_await(display, before, least_bytes(noise));

	before = traffic_now(display);
	kms_dirty(kms, buffer, NULL, 0);
	check_eq(traffic_since(display, before).bytes, 0);
}

static void blanks(const void *arg)
{
	const struct display *display = arg;
	struct kms *kms = kms_open(display->board);

	kms_show(kms, kms_buffer(kms, KMS_XRGB8888, 0, 0));
	for (int active = 0; active <= 1; active++) {
		struct traffic before = traffic_now(display);

		kms_set_active(kms, active);
		traffic_await(display, before, 1);
	}
}

static unsigned int bits_apart(const u8 *a, const u8 *b, size_t size)
{
	unsigned int bits = 0;

	while (size--)
		bits += __builtin_popcount(*a++ ^ *b++);

	return bits;
}

/* However the glass is wired, a picture's negative differs in every bit of every pixel. */
static void holds_its_ram(const void *arg)
{
	struct board *board = ((const struct display *)arg)->board;
	char *path = format("/sys/kernel/debug/epson-lcd/%s/ram", board->name);
	static u8 ram[2][MAX_RAM_SIZE];
	struct kms_buffer *buffer;
	struct image *noise;
	unsigned int pixels;
	struct kms *kms;
	size_t size = 0;

	if (!file_exists(path))
		skip("there is no read line, or debugfs is not mounted");

	kms = kms_open(board);
	buffer = kms_buffer(kms, KMS_XRGB8888, 0, 0);
	noise = image_random(kms->width, kms->height, 2);
	pixels = kms->width * kms->height;
	kms_show(kms, buffer);
	for (size_t i = 0; i < ARRAY_SIZE(ram); i++) {
		for (unsigned int pixel = 0; pixel < pixels; pixel++)
			noise->pixels[pixel] ^= 255;
		kms_paint(buffer, noise);
		kms_dirty(kms, buffer, NULL, 0);
		size = file_read_bytes(path, ram[i], MAX_RAM_SIZE);
	}

	check_eq(bits_apart(ram[0], ram[1], size), pixels * attr_number(board, "greys") / 2);
}

const char *graphic_show_card(const struct display *display)
{
	struct fbdev *fb = open_framebuffer(display);
	unsigned int width = fb->width, height = fb->height;
	unsigned int stroke = (width < height ? width : height) / 8;
	struct image *card = image_new(width, height);

	image_fill(card, 0, 0, width, height, 255);
	if (stroke) {
		image_fill(card, 1, 1, width - 2, height - 2, 0);
		image_fill(card, 2 * stroke, 2 * stroke, stroke, 5 * stroke, 255);
		image_fill(card, 2 * stroke, 2 * stroke, 3 * stroke, stroke, 255);
		image_fill(card, 2 * stroke, 4 * stroke, 2 * stroke, stroke, 255);
	}
	fbdev_write(fb, card);

	return "a thin border on all four sides, and an upright F at the left";
}

const struct check graphic_checks[] = {
	{ "write", draws_by_write },
	{ "mmap", draws_by_mmap },
	{ "KMS", draws_by_kms },
	{ "contrast", changes_contrast },
	{ "blanking", blanks },
	{ "refresh", runs_a_refresh },
	{ "RAM", holds_its_ram },
	{ "timing", times_frames },
	{ }
};
