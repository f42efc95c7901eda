// SPDX-License-Identifier: GPL-2.0-only
/* The scenes on the common 122x32 module. Its bus has cycles of 2 us, and no transfers. */
#include <math.h>

#include "bench.h"

struct outcome {
	double bus_us;
	double floor_us;
	double worst_ratio;
};

static struct outcome play(struct board *board, struct client *client, enum scene scene)
{
	struct image *backdrop, *before, *after;
	struct outcome outcome = { };

	random_seed(scene + 1);
	backdrop = image_random(client->width, client->height, 2);
	before = scene_frame(scene, backdrop, backdrop, 0, 2);
	client_draw(client, NULL, before);

	for (unsigned int number = 1; number <= FRAMES; number++, before = after) {
		double bus_us, floor;

		after = scene_frame(scene, backdrop, before, number, 2);
		floor = floor_us(&s1d15200_costs, before, after);
		meter_start(board);
		client_draw(client, before, after);
		bus_us = meter_stop(board).bytes * BYTE_US;

		outcome.bus_us += bus_us / FRAMES;
		outcome.floor_us += floor / FRAMES;
		if (bus_us)
			outcome.worst_ratio = fmax(outcome.worst_ratio, bus_us / floor);
	}
	glass_check(board, before);

	return outcome;
}

void bench_s1d15200(void)
{
	struct board *board = board_plug("122x32");
	struct client *client = client_open(board, ROUTE_KMS_WHOLE);
	double worst = 0;

	table_begin("Two S1D15200, 122x32, by KMS with whole-frame damage",
		    "Scene\tFloor\tBus us");
	for (enum scene scene = 0; scene < SCENES; scene++) {
		struct outcome outcome = play(board, client, scene);

		table_row("%s\t%.0f\t%.0f", scene_name(scene), outcome.floor_us, outcome.bus_us);
		worst = fmax(worst, outcome.worst_ratio);
	}
	table_end();

	target(format("Every scene on 122x32: at most %.2f x its floor", MAX_RATIO),
	       worst <= MAX_RATIO, format("%.2f", worst));

	client_close(client);
	board_unplug(board);
}
