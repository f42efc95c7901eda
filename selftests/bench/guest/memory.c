// SPDX-License-Identifier: GPL-2.0-only
/* Code size, buffers, and allocations while drawing. */
#include <unistd.h>

#include "bench.h"

#define MAX_CODE_BYTES		(80 * 1024)
#define MAX_BUFFER_BYTES	(64 * 1024)

static void measure_code(void)
{
	char *line, *sizes = file_read("/etc/code-sizes");
	unsigned long ours = 0;

	table_begin("Machine code", "Module\tBytes");
	while ((line = strsep(&sizes, "\n"))) {
		char *name = strsep(&line, " ");

		table_row("%s\t%s", name, line);
		if (strstr(name, "epson") == name)
			ours += strtoul(line, NULL, 10);
	}
	table_end();

	target("Code of the three modules: under 81920 bytes", ours && ours < MAX_CODE_BYTES,
	       format("%lu", ours));
}

static unsigned long buffers_of(const char *name)
{
	struct board *board = board_prepare(name);
	unsigned long bytes;

	trace_allocations_start();
	check(board_attach(board));
	bytes = trace_allocations_stop().own_bytes;
	board_unplug(board);

	/* Seeing none would mean that the tracing is blind. */
	check(bytes > 0);

	return bytes;
}

static void measure_buffers(void)
{
	unsigned long largest = buffers_of("largest");

	table_begin("Memory that the drivers allocate at probe", "Display\tBytes");
	table_row("S1D12303, 16x2\t%lu", buffers_of("s1d12303"));
	table_row("S1D10605, 128x64\t%lu", buffers_of("128x64"));
	table_row("S1D15721, 256x80\t%lu", buffers_of("256x80"));
	table_row("Two S1D15721, 512x80\t%lu", largest);
	table_end();

	target("Buffers of the largest panel: under 65536 bytes", largest < MAX_BUFFER_BYTES,
	       format("%lu", largest));
}

static unsigned long allocations_by_route(struct board *board, enum route route)
{
	struct client *client = client_open(board, route);
	struct image *frames[FRAMES];
	unsigned long own;
	unsigned int i;

	for (i = 0; i < FRAMES; i++)
		frames[i] = image_random(client->width, client->height, 2);
	sleep_ms(SETTLE_MS);

	trace_allocations_start();
	for (i = 0; i < FRAMES; i++) {
		client_draw(client, NULL, frames[i]);
		sleep_ms(SETTLE_MS);
	}
	own = trace_allocations_stop().own_count;

	glass_check(board, frames[FRAMES - 1]);
	client_close(client);

	return own;
}

static unsigned long allocations_by_text(void)
{
	struct board *board = board_plug("s1d12303");
	int fd = lcd_open();
	unsigned long own;
	unsigned int i;

	trace_allocations_start();
	for (i = 0; i < FRAMES; i++) {
		lcd_print(fd, "\f%u°C", i);
		sleep_ms(SETTLE_MS);
	}
	own = trace_allocations_stop().own_count;

	close(fd);
	board_unplug(board);

	return own;
}

static void measure_allocations(void)
{
	unsigned long own = allocations_by_text();
	struct board *board = board_find("s1d10605");
	enum route route;

	for (route = 0; route < ROUTES; route++)
		own += allocations_by_route(board, route);

	target("Allocations a frame, beyond DRM's state: 0", !own,
	       format("%g", (double)own / (FRAMES * (ROUTES + 1))));
}

void bench_memory(void)
{
	measure_code();
	measure_buffers();
	measure_allocations();
}
