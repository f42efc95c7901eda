// SPDX-License-Identifier: GPL-2.0-only
/*
 * A client of /dev/lcd.
 */
#include <fcntl.h>
#include <unistd.h>

#include "internal.h"

int lcd_open(void)
{
	int fd = open("/dev/lcd", O_WRONLY | O_CLOEXEC);

	if (fd < 0)
		fail("/dev/lcd: %m");

	return fd;
}

/* "%c" can print the byte 0, the first user glyph. */
void lcd_print(int fd, const char *format, ...)
{
	va_list args;
	ssize_t length;
	char *text;

	va_start(args, format);
	length = vasprintf(&text, format, args);
	va_end(args);

	if (length < 0 || write(fd, text, length) != length)
		fail("writing /dev/lcd: %m");
	free(text);
}
