// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding the displays, and leaving them as they were found.
 */
#include <fcntl.h>
#include <glob.h>
#include <sys/mman.h>
#include <unistd.h>

#include "board.h"

/* Two chips of the widest part at 32 bits a pixel, with room for several screens */
#define MAX_PICTURE_SIZE	(1 << 20)

struct display *displays_find(size_t *count)
{
	struct display *displays;
	glob_t found = { };

	glob("/sys/bus/*/drivers/epson-[cg]lcd/*/part", 0, NULL, &found);
	*count = found.gl_pathc;
	displays = zalloc((*count + 1) * sizeof(*displays));

	for (size_t i = 0; i < *count; i++) {
		struct board *board = zalloc(sizeof(*board));

		*strrchr(found.gl_pathv[i], '/') = '\0';
		board->device = found.gl_pathv[i];
		board->name = basename(board->device);
		board->node = format("%s/of_node", board->device);

		displays[i].board = board;
		displays[i].graphic = attr_exists(board, "greys");
		displays[i].results = "";
		displays[i].findings = mmap(NULL, sizeof(struct findings), PROT_READ | PROT_WRITE,
					    MAP_SHARED | MAP_ANONYMOUS, -1, 0);
		if (displays[i].findings == MAP_FAILED)
			fail("mmap: %m");
	}

	return displays;
}

/* Its folder in sysfs, or NULL in a kernel without fbdev emulation. */
char *display_framebuffer(const struct display *display)
{
	return file_match(format("%s/graphics/fb*", display->board->device));
}

static void set_blank(const struct display *display, bool blank)
{
	file_write(format("%s/blank", display_framebuffer(display)), blank ? "4" : "0");
}

static char *framebuffer_file(const struct display *display)
{
	return format("/dev/%s", basename(display_framebuffer(display)));
}

/* Also wakes the glass and stops the refresh, which would blur the counters. */
void display_save(struct display *display)
{
	struct board *board = display->board;
	char *dpms = file_match(format("%s/drm/card*/card*/dpms", board->device));

	display->contrast = attr_exists(board, "contrast") ? attr_number(board, "contrast") : -1;
	display->refresh_ms = attr_number(board, "refresh_interval_ms");
	if (display_framebuffer(display)) {
		display->blanked = dpms && strcmp(file_read(dpms), "On");
		display->picture = zalloc(MAX_PICTURE_SIZE);
		display->picture_size = file_read_bytes(framebuffer_file(display), display->picture,
							MAX_PICTURE_SIZE);
		set_blank(display, false);
	}
	attr_write(board, "refresh_interval_ms", "0");
}

/* /dev/lcd cannot be read, so its text is lost. */
void display_restore(const struct display *display)
{
	struct board *board = display->board;
	int fd;

	if (display->contrast >= 0)
		attr_write(board, "contrast", "%ld", display->contrast);
	attr_write(board, "refresh_interval_ms", "%ld", display->refresh_ms);
	if (!display->graphic)
		lcd_print(lcd_open(), "\f\033[LD");
	if (!display->picture)
		return;

	fd = open(framebuffer_file(display), O_WRONLY);
	if (write(fd, display->picture, display->picture_size) != display->picture_size)
		fail("restoring the picture of %s: %m", board->name);
	set_blank(display, display->blanked);
}
