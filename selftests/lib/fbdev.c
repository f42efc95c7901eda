// SPDX-License-Identifier: GPL-2.0-only
/*
 * A client of /dev/fbN.
 */
#include <fcntl.h>
#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "internal.h"

/* Returns the node in /dev of a class device below the display's, once it is there. */
struct fbdev *fbdev_open(struct board *board)
{
	struct fbdev *fb = zalloc(sizeof(*fb));
	struct fb_var_screeninfo variable;
	struct fb_fix_screeninfo fixed;

	fb->path = board_device_node(board, "graphics/fb*", "/dev");
	fb->fd = open(fb->path, O_RDWR | O_CLOEXEC);
	if (fb->fd < 0 || ioctl(fb->fd, FBIOGET_VSCREENINFO, &variable) ||
	    ioctl(fb->fd, FBIOGET_FSCREENINFO, &fixed))
		fail("%s: %m", fb->path);

	check_eq(variable.bits_per_pixel, 32);
	fb->width = variable.xres;
	fb->height = variable.yres;
	fb->pitch = fixed.line_length;

	return fb;
}

void fbdev_close(struct fbdev *fb)
{
	if (fb->map)
		munmap(fb->map, fb->pitch * fb->height);
	close(fb->fd);
	free(fb);
}

static void paint(struct fbdev *fb, u32 *pixels, const struct image *image)
{
	const u8 *grey = image->pixels;
	unsigned int x, y;

	check_eq(image->width, fb->width);
	check_eq(image->height, fb->height);

	for (y = 0; y < image->height; y++, pixels += fb->pitch / sizeof(*pixels))
		for (x = 0; x < image->width; x++)
			pixels[x] = *grey++ * 0x010101;
}

int fbdev_try_write(struct fbdev *fb, const struct image *image)
{
	ssize_t size = fb->pitch * fb->height, written;
	u32 *pixels = zalloc(size);
	int ret;

	paint(fb, pixels, image);
	written = pwrite(fb->fd, pixels, size, 0);
	ret = written < 0 ? -errno : written < size ? -ENOSPC : 0;
	free(pixels);

	return ret;
}

void fbdev_write(struct fbdev *fb, const struct image *image)
{
	int ret = fbdev_try_write(fb, image);

	if (ret)
		fail("writing %s: %s", fb->path, strerror(-ret));
}

u32 *fbdev_map(struct fbdev *fb)
{
	if (!fb->map)
		fb->map = mmap(NULL, fb->pitch * fb->height, PROT_READ | PROT_WRITE, MAP_SHARED,
			       fb->fd, 0);
	if (fb->map == MAP_FAILED)
		fail("mapping %s: %m", fb->path);

	return fb->map;
}

void fbdev_draw_mapped(struct fbdev *fb, const struct image *image)
{
	paint(fb, fbdev_map(fb), image);
}

void fbdev_wait_vsync(struct fbdev *fb)
{
	if (ioctl(fb->fd, FBIO_WAITFORVSYNC, &(u32){ 0 }))
		fail("waiting on %s: %m", fb->path);
}

void fbdev_blank(struct fbdev *fb, bool blank)
{
	if (ioctl(fb->fd, FBIOBLANK, blank ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK))
		fail("blanking %s: %m", fb->path);
}
