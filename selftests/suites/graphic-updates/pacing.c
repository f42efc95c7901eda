// SPDX-License-Identifier: GPL-2.0-only
/*
 * Clients that are faster than the bus. It takes its real time here: at 100 kHz,
 * 84 ms for a frame.
 */
#include "cases.h"

#define FRAME_BYTES	(128 * 64 / 8)
#define FRAME_MS	84

static struct panel *plug_slow(void)
{
	struct panel *panel = panel_plug("slow");

	board_control(panel->board, "slow 1");
	board_control(panel->board, "clear");

	return panel;
}

static void newest_frame_wins(const void *unused)
{
	struct panel *panel = plug_slow();
	struct image *picture = NULL;
	u64 began = now_ms();
	long frames_in_time;
	unsigned int i;

	for (i = 0; i < 40; i++) {
		picture = panel_noise(panel);
		fbdev_write(panel_fbdev(panel), picture);
		sleep_ms(4);
	}
	frames_in_time = (now_ms() - began) / FRAME_MS;
	check(frames_in_time < 10);

	/* Beyond those, only the frame that is under way and the newest go out. */
	panel_wait(panel, picture);
	board_settle(panel->board);
	check_range(board_counter(panel->board, "data_bytes"), FRAME_BYTES,
		    (frames_in_time + 2) * FRAME_BYTES);
}

static void flip_waits_for_the_bus(const void *unused)
{
	struct panel *panel = plug_slow();
	struct kms *kms = panel_kms(panel);
	struct kms_buffer *buffers[] = {
		kms_buffer(kms, KMS_XRGB8888, 0, 0),
		kms_buffer(kms, KMS_XRGB8888, 0, 0),
	};
	unsigned int i;

	kms_show(kms, buffers[0]);
	for (i = 1; i <= 4; i++) {
		struct image *picture = panel_noise(panel);

		kms_paint(buffers[i % 2], picture);
		check_eq(kms_try_flip(kms, buffers[i % 2]), 0);
		sleep_ms(FRAME_MS / 4);
		check(!glass_shows(panel->board, picture));
		check_eq(kms_try_flip(kms, buffers[i % 2]), -EBUSY);

		kms_wait_flip(kms);
		panel_check(panel, picture);
	}
}

void pacing_cases(void)
{
	tap_case(newest_frame_wins, NULL, "a fast client builds no queue");
	tap_case(flip_waits_for_the_bus, NULL, "a page flip completes when its frame is sent");
}
