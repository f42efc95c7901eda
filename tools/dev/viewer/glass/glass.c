// SPDX-License-Identifier: GPL-2.0-only
/*
 * glass [-f] BOARD TITLE [BOARD TITLE]...
 *
 * Writes a record of each board's glass for the host's viewer. With -f it goes
 * on to write one for every change.
 */
#include <err.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../record.h"

#define MAX_BOARDS	8
#define PERIOD_US	50000
/* An occasional repeat lets the viewer follow a change of its window's size. */
#define REPEAT_PERIODS	20

static bool look(const char *board, const char *title, struct record *record)
{
	char path[PATH_MAX];
	size_t size;
	FILE *file;

	memset(record, 0, sizeof(*record));
	snprintf(record->title, sizeof(record->title), "%s", title);
	snprintf(path, sizeof(path), "/sys/kernel/debug/epson-sim/%s/glass", board);
	file = fopen(path, "rb");
	if (!file)
		return false;

	size = fread(&record->frame, 1, sizeof(record->frame), file);
	fclose(file);

	return size;
}

int main(int argc, char **argv)
{
	static struct record sent[MAX_BOARDS], record;
	bool follow = argc > 1 && !strcmp(argv[1], "-f");
	int i, count = (argc - 1 - follow) / 2;
	char **pairs = argv + 1 + follow;
	unsigned int period = 0;

	if (count < 1 || count > MAX_BOARDS)
		errx(2, "usage: glass [-f] BOARD TITLE [BOARD TITLE]...");

	for (;; period++) {
		for (i = 0; i < count; i++) {
			if (!look(pairs[2 * i], pairs[2 * i + 1], &record) && !follow)
				errx(EXIT_FAILURE, "board %s is not plugged in", pairs[2 * i]);
			if (period % REPEAT_PERIODS && !memcmp(&record, &sent[i], sizeof(record)))
				continue;
			if (fwrite(&record, sizeof(record), 1, stdout) != 1 || fflush(stdout))
				err(EXIT_FAILURE, "cannot write");
			sent[i] = record;
		}
		if (!follow)
			return EXIT_SUCCESS;
		usleep(PERIOD_US);
	}
}
