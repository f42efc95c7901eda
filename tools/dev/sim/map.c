// SPDX-License-Identifier: GPL-2.0-only
/*
 * Scrambled glass: entry n of a map is the row or column that is wired to its nth.
 */
#include "board.h"

static int read_map(struct sim_board *board, const char *property, unsigned int limit,
		    struct sim_map *map)
{
	int count = of_property_read_variable_u32_array(board->node, property, map->entries, 1,
							ARRAY_SIZE(map->entries));
	DECLARE_BITMAP(seen, SIM_MAX_OUTPUTS) = { };

	for (map->count = 0; (int)map->count < count; map->count++) {
		u32 entry = map->entries[map->count];

		if (board->character || entry >= limit || __test_and_set_bit(entry, seen)) {
			pr_err("%s: %s needs a graphic part, and different numbers below %u\n",
			       board->name, property, limit);
			return -EINVAL;
		}
	}

	return 0;
}

int sim_read_maps(struct sim_board *board, unsigned int width, unsigned int height)
{
	return read_map(board, "sim,row-map", height, &board->row_map) ?:
	       read_map(board, "sim,column-map", width, &board->column_map);
}

static unsigned int wired_to(const struct sim_map *map, unsigned int index)
{
	return map->count ? map->entries[index] : index;
}

void sim_apply_maps(struct sim_board *board, struct sim_frame *frame)
{
	const struct sim_frame *wired = board->scratch;
	unsigned int x, y;

	if (!board->row_map.count && !board->column_map.count)
		return;

	memcpy(board->scratch, frame, sim_frame_size(frame));
	frame->width = board->column_map.count ?: wired->width;
	frame->height = board->row_map.count ?: wired->height;
	memset(frame->outputs[SIM_ICON], 0, SIM_MAX_OUTPUTS);

	for (x = 0; x < frame->width; x++) {
		unsigned int column = wired_to(&board->column_map, x);

		frame->outputs[SIM_ICON][x] = wired->outputs[SIM_ICON][column];
		for (y = 0; y < frame->height; y++)
			frame->pixels[y * frame->width + x] =
				wired->pixels[wired_to(&board->row_map, y) * wired->width + column];
	}
}
