// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whole pictures to and from /dev/fbN. A picture set through KMS would vanish
 * when lcdctl exits; one in the framebuffer stays.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/fb.h>

#include "display.h"

#define XRGB_GREY(level)	((level) * 0x010101U)

struct framebuffer {
	int fd;
	off_t offset;		/* of the first visible row */
	size_t pitch;		/* in pixels */
	size_t size;		/* of the visible rows, in bytes */
	uint32_t *pixels;
};

static struct framebuffer framebuffer_open(const struct display *display, int mode)
{
	struct fb_fix_screeninfo fixed;
	struct fb_var_screeninfo variable;
	struct framebuffer fb;

	if (!display->file)
		fail(STATUS_UNSUPPORTED, "%s has no /dev/fbN: the kernel's fbdev emulation is off",
		     display->name);

	fb.fd = open(display->file, mode);
	if (fb.fd < 0 || ioctl(fb.fd, FBIOGET_FSCREENINFO, &fixed) ||
	    ioctl(fb.fd, FBIOGET_VSCREENINFO, &variable))
		fail_on_device(display->file, errno);
	if (variable.bits_per_pixel != 32 || (int)fixed.line_length < 4 * display->width)
		fail(STATUS_UNSUPPORTED, "%s is not XRGB8888 at the panel's size", display->file);

	fb.offset = (off_t)variable.yoffset * fixed.line_length;
	fb.pitch = fixed.line_length / sizeof(*fb.pixels);
	fb.size = (size_t)display->height * fixed.line_length;
	fb.pixels = allocate(fb.size, 1);
	return fb;
}

static void framebuffer_close(const struct display *display, struct framebuffer *fb, ssize_t done)
{
	if (done != (ssize_t)fb->size)
		fail_on_device(display->file, done < 0 ? errno : EIO);
	close(fb->fd);
	free(fb->pixels);
}

struct picture framebuffer_read(const struct display *display)
{
	struct framebuffer fb = framebuffer_open(display, O_RDONLY);
	struct picture picture = picture_new(display->width, display->height);
	ssize_t done = pread(fb.fd, fb.pixels, fb.size, fb.offset);

	for (int y = 0; y < picture.height; y++) {
		for (int x = 0; x < picture.width; x++) {
			uint32_t pixel = fb.pixels[y * fb.pitch + x];

			*picture_at(&picture, x, y) = luma(pixel >> 16, pixel >> 8, pixel);
		}
	}

	framebuffer_close(display, &fb, done);
	return picture;
}

void framebuffer_write(const struct display *display, const struct picture *picture)
{
	struct framebuffer fb = framebuffer_open(display, O_WRONLY);

	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			fb.pixels[y * fb.pitch + x] = XRGB_GREY(*picture_at(picture, x, y));

	/* One write is one frame, so that no half picture shows. */
	framebuffer_close(display, &fb, pwrite(fb.fd, fb.pixels, fb.size, fb.offset));
}
