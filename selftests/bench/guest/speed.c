// SPDX-License-Identifier: GPL-2.0-only
/* How soon a change reaches the bus, and how many frames get through. */
#include <math.h>

#include "bench.h"

#define RUN_MS		1000
#define PAUSE_MS	1
/* So many that a driver seldom sees one again that the chip still holds */
#define PICTURES	61

/* One pixel changes, each time at another moment between two timer ticks. */
static double measure_latency(struct board *board, struct client *client)
{
	struct image *before = image_new(client->width, client->height);
	double worst = 0;

	client_draw(client, NULL, before);
	for (unsigned int i = 0; i < FRAMES; i++) {
		struct image *after = image_copy(before);
		u64 began;

		after->pixels[i] = 255;
		sleep_ms(SETTLE_MS + i);
		board_control(board, "clear");
		began = now_us();
		client_draw(client, before, after);
		sleep_ms(SETTLE_MS);

		check(board_counter(board, "bytes"));
		worst = fmax(worst, board_counter(board, "first_byte_us") - began);
		before = after;
	}

	return worst / 1000;
}

/* Transfers take their time on the wire, and the client hardly pauses. */
static double measure_frames(struct board *board, struct client *client, unsigned int levels)
{
	unsigned int frame_bytes = client->width * client->height / (levels == 2 ? 8 : 4), i;
	struct image *pictures[PICTURES];
	double frames;
	u64 began;

	for (i = 0; i < PICTURES; i++)
		pictures[i] = image_random(client->width, client->height, levels);

	board_control(board, "slow 1");
	board_control(board, "clear");
	for (i = 0, began = now_ms(); now_ms() - began < RUN_MS; i++) {
		client_draw(client, NULL, pictures[i % PICTURES]);
		sleep_ms(PAUSE_MS);
	}
	frames = 1000.0 * board_counter(board, "data_bytes") / frame_bytes / (now_ms() - began);
	board_control(board, "slow 0");
	sleep_ms(SETTLE_MS);

	return frames;
}

struct speed measure_speed(struct board *board, struct client *client, unsigned int levels)
{
	struct speed speed = { .latency_ms = measure_latency(board, client) };

	speed.frames = measure_frames(board, client, levels);

	return speed;
}
