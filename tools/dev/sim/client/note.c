// SPDX-License-Identifier: GPL-2.0-only
#include "client.h"

static FILE *notes;

void note_to(FILE *stream)
{
	notes = stream;
}

void vnote(const char *format, va_list args)
{
	char *text = vformat(format, args), *rest = text;

	while (rest)
		fprintf(notes ?: stdout, "# %s\n", strsep(&rest, "\n"));
	fflush(stdout);
	free(text);
}

void note(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vnote(format, args);
	va_end(args);
}

void fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vnote(format, args);
	va_end(args);
	exit(EXIT_FAILURE);
}
