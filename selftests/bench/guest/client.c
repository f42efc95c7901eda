// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ways in which a program can draw. The library's fbdev client is not used,
 * since fbtft has 16-bit pixels, and mmap must touch only what changes.
 */
#include <fcntl.h>
#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "bench.h"

const char *route_name(enum route route)
{
	static const char * const names[] = {
		[ROUTE_MMAP] = "mmap",
		[ROUTE_WRITE] = "write",
		[ROUTE_KMS_WHOLE] = "KMS whole",
		[ROUTE_KMS_CLIP] = "KMS clip",
	};

	return names[route];
}

static void open_fbdev(struct client *client, struct board *board)
{
	char *node = file_match(format("%s/graphics/fb*", board->device));
	struct fb_var_screeninfo variable;
	struct fb_fix_screeninfo fixed;
	size_t size;

	if (!node)
		fail("%s has no framebuffer", board->name);

	client->fd = open(format("/dev/%s", basename(node)), O_RDWR);
	if (client->fd < 0 || ioctl(client->fd, FBIOGET_VSCREENINFO, &variable) ||
	    ioctl(client->fd, FBIOGET_FSCREENINFO, &fixed))
		fail("%s: %m", node);

	/* With no console bound, ssd130x stays off until a mode is set. */
	variable.activate = FB_ACTIVATE_NOW | FB_ACTIVATE_FORCE;
	if (ioctl(client->fd, FBIOPUT_VSCREENINFO, &variable))
		fail("setting the mode of %s: %m", node);

	client->width = variable.xres;
	client->height = variable.yres;
	client->pixel_size = variable.bits_per_pixel / 8;
	client->pitch = fixed.line_length;

	size = client->pitch * client->height;
	if (client->route == ROUTE_WRITE)
		client->pixels = zalloc(size);
	else
		client->pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED,
				      client->fd, 0);
	if (client->pixels == MAP_FAILED)
		fail("mapping %s: %m", node);
}

static void open_kms(struct client *client, struct board *board)
{
	client->kms = kms_open(board);
	client->buffer = kms_buffer(client->kms, KMS_XRGB8888, 0, 0);
	kms_show(client->kms, client->buffer);
	/* That was a flip, whose timer ticks on for five seconds. */
	sleep_ms(6000);

	client->width = client->buffer->width;
	client->height = client->buffer->height;
	client->pixel_size = sizeof(u32);
	client->pitch = client->buffer->pitch;
	client->pixels = client->buffer->pixels;
}

struct client *client_open(struct board *board, enum route route)
{
	struct client *client = zalloc(sizeof(*client));

	client->route = route;
	if (route == ROUTE_MMAP || route == ROUTE_WRITE)
		open_fbdev(client, board);
	else
		open_kms(client, board);

	return client;
}

void client_close(struct client *client)
{
	if (client->kms) {
		kms_close(client->kms);
	} else {
		if (client->route == ROUTE_MMAP)
			munmap(client->pixels, client->pitch * client->height);
		close(client->fd);
	}
	free(client);
}

static u8 *pixel_at(struct client *client, unsigned int x, unsigned int y)
{
	return client->pixels + y * client->pitch + x * client->pixel_size;
}

/* Store the pixels that differ, or all, and return the box around them. */
static struct kms_box paint(struct client *client, const struct image *before,
			    const struct image *after)
{
	int x, y, left = client->width, top = client->height, right = 0, bottom = 0;

	for (y = 0; y < client->height; y++) {
		for (x = 0; x < client->width; x++) {
			unsigned int i = y * client->width + x;

			if (before && before->pixels[i] == after->pixels[i])
				continue;

			/* In 16 bits this is right only for black and white. */
			memset(pixel_at(client, x, y), after->pixels[i], client->pixel_size);
			left = x < left ? x : left;
			right = x >= right ? x + 1 : right;
			top = y < top ? y : top;
			bottom = y + 1;
		}
	}

	return (struct kms_box) { left, top, right - left, bottom - top };
}

void client_draw(struct client *client, const struct image *before, const struct image *after)
{
	struct kms_box box = paint(client, before, after);
	ssize_t size = client->pitch * client->height;

	if (client->route == ROUTE_WRITE)
		check_eq(pwrite(client->fd, client->pixels, size, 0), size);
	else if (client->route == ROUTE_KMS_WHOLE)
		kms_commit(client->kms, client->buffer, NULL, 0);
	else if (client->route == ROUTE_KMS_CLIP && box.width > 0)
		kms_commit(client->kms, client->buffer, &box, 1);
}

/* What the console has drawn, in black and white. Needs ROUTE_WRITE. */
struct image *client_read(struct client *client)
{
	struct image *image = image_new(client->width, client->height);
	ssize_t size = client->pitch * client->height;
	unsigned int x, y;

	check_eq(pread(client->fd, client->pixels, size, 0), size);
	for (y = 0; y < client->height; y++)
		for (x = 0; x < client->width; x++)
			image->pixels[y * client->width + x] = *pixel_at(client, x, y) ? 255 : 0;

	return image;
}
