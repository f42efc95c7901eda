// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a client's pixels to levels on the glass: formats, threshold and dither.
 */
#include <drm/drm.h>
#include <stdint.h>
#include <sys/ioctl.h>

#include "cases.h"

#define TILE	8

static const u32 formats[] = { KMS_XRGB8888, KMS_RGB565, KMS_R8, KMS_R2, KMS_R1 };

static bool has_format(struct panel *panel, u32 format)
{
	return format != KMS_R2 || panel_is(panel, "s1d15721");
}

static struct image *noise_for(struct panel *panel, u32 format, unsigned int margin)
{
	return image_random(panel->width + margin, panel->height + margin,
			    format == KMS_R1 ? 2 : panel->greys);
}

static void takes_every_format(const void *name)
{
	static const struct {
		unsigned int padding;
		unsigned int offset;
	} layouts[] = { { 0, 0 }, { 1, 3 }, { 7, 4097 } };
	struct panel *panel = panel_plug(name);
	struct kms *kms = panel_kms(panel);
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(formats); i++) {
		check_eq(kms_has_format(kms, formats[i]), has_format(panel, formats[i]));
		for (j = 0; has_format(panel, formats[i]) && j < ARRAY_SIZE(layouts); j++) {
			struct image *picture = noise_for(panel, formats[i], 0);
			struct kms_buffer *buffer;

			buffer = kms_buffer(kms, formats[i], layouts[j].padding, layouts[j].offset);
			kms_paint(buffer, picture);
			kms_show(kms, buffer);
			panel_check(panel, picture);
		}
	}
}

static void show_window(struct kms *kms, struct kms_buffer *buffer, unsigned int x, unsigned int y)
{
	struct drm_mode_crtc crtc = {
		.crtc_id = kms->crtc,
		.fb_id = buffer->id,
		.x = x,
		.y = y,
		.set_connectors_ptr = (uintptr_t)&kms->connector,
		.count_connectors = 1,
		.mode_valid = 1,
		.mode = *kms->mode,
	};

	if (ioctl(kms->fd, DRM_IOCTL_MODE_SETCRTC, &crtc))
		fail("showing %.4s from %u,%u: %m", (char *)&buffer->format, x, y);
}

/* In R1 and R2 the window's left edge is then within a byte. */
static void shows_a_window(const void *name)
{
	static const unsigned int left = 3, top = 2, margin = 5;
	struct panel *panel = panel_plug(name);
	struct kms *kms = panel_kms(panel);
	struct image *window = panel_clear(panel);
	unsigned int i, y;

	kms->width += margin;
	kms->height += margin;
	for (i = 0; i < ARRAY_SIZE(formats); i++) {
		struct image *whole = noise_for(panel, formats[i], margin);
		struct kms_buffer *buffer;

		if (!has_format(panel, formats[i]))
			continue;

		buffer = kms_buffer(kms, formats[i], 1, 0);
		kms_paint(buffer, whole);
		show_window(kms, buffer, left, top);
		for (y = 0; y < window->height; y++)
			memcpy(&window->pixels[y * window->width],
			       &whole->pixels[(top + y) * whole->width + left], window->width);
		panel_check(panel, window);
	}
}

static struct image *quantize(const struct image *picture, unsigned int greys,
			      unsigned int threshold)
{
	struct image *levels = image_copy(picture);
	unsigned int i;

	for (i = 0; i < levels->width * levels->height; i++) {
		u8 grey = levels->pixels[i];

		if (greys == 4)
			levels->pixels[i] = (grey + 42) / 85 * 85;
		else
			levels->pixels[i] = grey >= threshold ? 255 : 0;
	}

	return levels;
}

static struct image *draw_colours(struct panel *panel)
{
	struct image *brightness = panel_clear(panel);
	u32 *map = fbdev_map(panel_fbdev(panel));
	unsigned int i;

	/* The unused byte is noise too. */
	for (i = 0; i < panel->width * panel->height; i++) {
		u32 pixel = random_u32();

		map[i] = pixel;
		brightness->pixels[i] = (77 * (pixel >> 16 & 0xff) + 150 * (pixel >> 8 & 0xff) +
					 29 * (pixel & 0xff)) / 256;
	}

	return brightness;
}

static void has_a_threshold(const void *name)
{
	static const unsigned int thresholds[] = { 1, 19, 127, 200, 255, 128 };
	struct panel *panel = panel_plug(name);
	struct image *brightness = draw_colours(panel);
	unsigned int i;

	check_eq(attr_number(panel->board, "threshold"), 128);
	panel_wait(panel, quantize(brightness, 2, 128));
	for (i = 0; i < ARRAY_SIZE(thresholds); i++) {
		attr_write(panel->board, "threshold", "%u", thresholds[i]);
		check_eq(attr_number(panel->board, "threshold"), thresholds[i]);
		panel_wait(panel, quantize(brightness, 2, thresholds[i]));
	}
}

static void takes_the_nearest_grey(const void *name)
{
	struct panel *panel = panel_plug(name);

	check(!attr_exists(panel->board, "threshold"));
	panel_wait(panel, quantize(draw_colours(panel), 4, 0));
}

/* Each colour lies right at the threshold, or just below it. Alpha is random. */
static void weighs_every_colour(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct kms *kms = panel_kms(panel);
	struct kms_buffer *buffer = kms_buffer(kms, KMS_ARGB8888, 4, 0);
	struct image *want = panel_noise(panel);

	for (unsigned int i = 0; i < want->width * want->height; i++) {
		u8 *pixel = buffer->pixels + i / want->width * buffer->pitch + i % want->width * 4;

		do {
			memcpy(pixel, &(u32){ random_u32() }, sizeof(u32));
		} while ((77 * pixel[2] + 150 * pixel[1] + 29 * pixel[0]) / 256 !=
			 127 + !!want->pixels[i]);
	}
	kms_show(kms, buffer);
	panel_check(panel, want);
}

/* Of the pure colours only green is bright enough, until the threshold is lowered. */
static void weighs_rgb565(const void *name)
{
	static const u16 colours[] = { 0xf800, 0x07e0, 0x001f };
	struct panel *panel = panel_plug(name);
	struct kms *kms = panel_kms(panel);
	struct kms_buffer *buffer = kms_buffer(kms, KMS_RGB565, 0, 0);
	struct image *want = panel_clear(panel);

	memcpy(buffer->pixels, colours, sizeof(colours));
	kms_show(kms, buffer);
	want->pixels[1] = 255;
	panel_check(panel, want);

	attr_write(panel->board, "threshold", "70");
	want->pixels[0] = 255;
	panel_wait(panel, want);

	attr_write(panel->board, "threshold", "25");
	want->pixels[2] = 255;
	panel_wait(panel, want);
}

static void check_tile(const struct image *glass, unsigned int left, unsigned int top, u8 grey,
		       unsigned int greys)
{
	unsigned int step = 255 / (greys - 1), sum = 0, x, y;
	int darker = grey / step * step, lighter = (grey + step - 1) / step * step;

	for (y = top; y < top + TILE; y++) {
		for (x = left; x < left + TILE; x++) {
			check_range(glass->pixels[y * glass->width + x], darker, lighter);
			sum += glass->pixels[y * glass->width + x];
		}
	}

	/* The mean is right to within one pixel of the tile. */
	check_range(sum, grey * TILE * TILE - (int)step, grey * TILE * TILE + step);
}

static void dithers(const void *name)
{
	struct panel *panel = panel_plug(name);
	unsigned int across = panel->width / TILE, tiles = across * (panel->height / TILE), i;
	struct image *ramp = panel_clear(panel), *glass, *plain;

	for (i = 0; i < tiles; i++)
		image_fill(ramp, i % across * TILE, i / across * TILE, TILE, TILE,
			   i * 255 / (tiles - 1));
	plain = quantize(ramp, panel->greys, 128);

	check_eq(attr_number(panel->board, "dither"), 0);
	fbdev_write(panel_fbdev(panel), ramp);
	panel_wait(panel, plain);

	attr_write(panel->board, "dither", "1");
	board_settle(panel->board);
	glass = image_rotate(glass_image(panel->board), (360 - panel->rotation) % 360);
	for (i = 0; i < tiles; i++)
		check_tile(glass, i % across * TILE, i / across * TILE, i * 255 / (tiles - 1),
			   panel->greys);

	/* An ordered dither has no memory, so the same frame gives the same dots. */
	panel_draw_noise(panel);
	fbdev_write(panel->fb, ramp);
	panel_wait(panel, glass);

	attr_write(panel->board, "dither", "0");
	panel_wait(panel, plain);
}

void pixel_cases(void)
{
	panel_each("odd-", takes_every_format, "every format shows at any pitch and offset");
	panel_each("odd-", shows_a_window, "a window of a larger buffer shows");
	panel_each(PLAIN, has_a_threshold, "colours are driven from the threshold up");
	panel_each("odd-binary-90", has_a_threshold, "colours are driven from the threshold up");
	panel_each(GREY, takes_the_nearest_grey, "colours get the nearest grey");
	panel_each("size-", weighs_every_colour, "ARGB8888 is weighed exactly, without its alpha");
	panel_each(PLAIN, weighs_rgb565, "RGB565 colours are weighed by brightness");
	panel_each("odd-", dithers, "the dither keeps each area's brightness");
}
