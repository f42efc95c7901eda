// SPDX-License-Identifier: GPL-2.0-only
/* Text to /dev/lcd. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>

#include "display.h"
#include "sysfs.h"

/*
 * The new line ends any escape that an earlier writer left open, and the clear
 * undoes a shift. It does not flicker: the driver waits for the text behind it.
 */
#define START_PAGE	"\n\f"
#define MOVE_TO_ROW	"\033[Lx0y%d;"

#define LAST_ASCII	0x7f

struct charlcd {
	FILE *file;
	bool takes_utf8;
	bool replaced;
};

static struct charlcd charlcd_open(const struct display *display)
{
	/* Not fopen(), which would create a plain file where the device is missing. */
	int fd = open(display->file, O_WRONLY);
	struct charlcd lcd = { .file = fd < 0 ? NULL : fdopen(fd, "w") };

	if (!lcd.file)
		fail_on_device(display->file, errno);
	lcd.takes_utf8 = !sysfs_equals(display->dir, "encoding", "raw");
	return lcd;
}

static void charlcd_put(struct charlcd *lcd, char32_t character)
{
	if (character > LAST_ASCII && !lcd->takes_utf8) {
		character = '?';
		lcd->replaced = true;
	}
	put_utf8(lcd->file, character);
}

static void charlcd_close(const struct display *display, struct charlcd *lcd)
{
	if (fclose(lcd->file))
		fail_on_device(display->file, errno);
	if (lcd->replaced)
		warning("%s/encoding is raw, so characters beyond ASCII show as '?'", display->dir);
}

void charlcd_write_page(const struct display *display, const struct page *page)
{
	struct charlcd lcd = charlcd_open(display);

	fputs(START_PAGE, lcd.file);
	for (int row = 0; row < page->rows; row++) {
		fprintf(lcd.file, MOVE_TO_ROW, row);
		for (int column = 0; column < page->columns; column++)
			charlcd_put(&lcd, *page_at(page, column, row));
	}
	charlcd_close(display, &lcd);
}

void charlcd_write_raw(const struct display *display, const struct text *text)
{
	struct charlcd lcd = charlcd_open(display);

	for (size_t i = 0; i < text->length; i++)
		charlcd_put(&lcd, text->characters[i]);
	charlcd_close(display, &lcd);
}
