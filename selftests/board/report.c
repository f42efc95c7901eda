// SPDX-License-Identifier: GPL-2.0-only
/*
 * A short report for the person to paste.
 */
#include <ctype.h>
#include <endian.h>
#include <glob.h>
#include <sys/utsname.h>

#include "board.h"

#define MAX_CELLS	3

static const char *text_or_unknown(const char *path)
{
	return file_exists(path) ? file_read(path) : "unknown";
}

/* The tree does not say what is text, but none of our numbers begins with a printable byte. */
static char *describe_property(const char *path)
{
	const char *name = basename(path);
	u32 cells[MAX_CELLS + 1] = { };
	size_t size = file_read_bytes(path, cells, sizeof(cells));
	char *text = format("%s", name);

	if (isprint(*(char *)cells))
		return format("%s=%s", name, file_read(path));

	for (size_t i = 0; i < size / sizeof(*cells) && i < MAX_CELLS; i++)
		text = format("%s%c%u", text, i ? '/' : '=', be32toh(cells[i]));

	return size == sizeof(cells) ? format("%s/...", text) : text;
}

static char *describe_settings(const struct board *board)
{
	char *pattern = format("%s/{compatible,epson\\,*,display-*,rotation,spi-*,*-gpios}",
			       board->node);
	glob_t found = { };
	char *text = "";

	glob(pattern, GLOB_BRACE, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		text = format("%s %s", text, describe_property(found.gl_pathv[i]));

	return text;
}

void print_summary(const struct display *displays, size_t count)
{
	struct utsname system;

	uname(&system);
	note("\nTo report this run, paste these lines with your module's name:\n");
	note("board: %s", text_or_unknown("/proc/device-tree/model"));
	note("kernel: %s %s", system.release, system.machine);
	note("epson-lcd: %s", text_or_unknown("/sys/module/epson_lcd/version"));

	for (const struct display *display = displays; display < displays + count; display++) {
		note("%s: %s%s", display->board->name, attr_read(display->board, "part"),
		     display->contrast < 0 ? "" : format(" at contrast %ld", display->contrast));
		note("  settings:%s", describe_settings(display->board));
		note("  results: %s", display->results);
		if (*display->findings->timing)
			note("  timing: %s", display->findings->timing);
	}
}
