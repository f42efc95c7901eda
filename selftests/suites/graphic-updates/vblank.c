// SPDX-License-Identifier: GPL-2.0-only
/*
 * The mode's rate, the tick, and what waits for it. Times are the guest's, which
 * counts instructions.
 */
#include <drm/drm.h>

#include "cases.h"

#define TICKS		10
#define SLACK_US	1000

static struct kms *show_clear(struct panel *panel)
{
	struct kms *kms = panel_kms(panel);

	kms_show(kms, kms_buffer(kms, KMS_XRGB8888, 0, 0));

	return kms;
}

static void check_ticks(u64 elapsed_us, unsigned int period_us)
{
	check_range(elapsed_us, TICKS * period_us - SLACK_US, TICKS * period_us + SLACK_US);
}

static void check_vblanks(struct kms *kms, unsigned int period_us)
{
	u64 first = kms_wait_vblank(kms), last = 0, began = now_us();

	for (unsigned int i = 0; i < TICKS; i++)
		last = kms_wait_vblank(kms);
	check_ticks(now_us() - began, period_us);
	check_ticks(last - first, period_us);
}

static void ticks_at_the_modes_rate(const void *name)
{
	struct panel *panel = panel_plug(name);
	unsigned int hz = dt_u32(panel->board, "test,hz", 0);
	struct kms *kms = show_clear(panel);
	u64 began;

	check_eq(kms->mode->vrefresh, hz);
	check_eq(kms_period_us(kms), 1000000 / hz);
	check_vblanks(kms, 1000000 / hz);
	kms_close(kms);

	fbdev_wait_vsync(panel_fbdev(panel));
	began = now_us();
	for (unsigned int i = 0; i < TICKS; i++)
		fbdev_wait_vsync(panel->fb);
	check_ticks(now_us() - began, 1000000 / hz);
}

/* The first release's mode, which a program may have kept. */
static void keeps_its_rate(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct kms *kms = panel_kms(panel);
	unsigned int period_us = kms_period_us(kms);

	kms->mode->clock = 1;
	kms->mode->htotal = kms->width;
	kms_show(kms, kms_buffer(kms, KMS_XRGB8888, 0, 0));
	check_vblanks(kms, period_us);
}

static void flips_at_the_next_tick(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct kms *kms = show_clear(panel);
	struct kms_buffer *buffers[] = { kms->buffers, kms_buffer(kms, KMS_XRGB8888, 0, 0) };
	unsigned int period_us = kms_period_us(kms);
	u64 began = 0, tick;

	board_control(panel->board, "slow 1");
	for (unsigned int i = 1; i <= TICKS; i++) {
		struct image *picture = panel_noise(panel);

		kms_paint(buffers[i % 2], picture);
		sleep_ms(3 * i);
		board_control(panel->board, "clear");
		began = now_us();
		check_eq(kms_try_flip(kms, buffers[i % 2]), 0);
		tick = kms_wait_flip(kms);

		check_range(now_us() - tick, 0, SLACK_US);
		check_range(board_counter(panel->board, "first_byte_us") - began, 0, SLACK_US);
		check_range(board_counter(panel->board, "idle_ms"), 0, period_us / 1000 + 1);
		panel_check(panel, picture);
	}

	/* With nothing to send, a loop of flips or of commits keeps the mode's pace. */
	memcpy(buffers[1]->pixels, buffers[0]->pixels, buffers[0]->pitch * kms->height);
	for (unsigned int i = 0; i <= TICKS; i++) {
		kms_commit(kms, buffers[(i + 1) % 2], NULL, 0);
		began = i ? began : now_us();
	}
	check_ticks(now_us() - began, period_us);
}

static u64 time_to_first_byte(struct panel *panel, u64 began)
{
	while (!board_counter(panel->board, "bytes") && now_us() - began < DEADLINE_MS * 1000)
		sleep_ms(1);

	return board_counter(panel->board, "first_byte_us") - began;
}

static void draws_wait_for_no_tick(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct fbdev *fb = panel_fbdev(panel);

	for (unsigned int i = 0; i < TICKS; i++) {
		struct image *picture = panel_noise(panel);
		u64 began;

		sleep_ms(1);
		board_control(panel->board, "clear");
		began = now_us();
		fbdev_write(fb, picture);
		check_range(time_to_first_byte(panel, began), 0, 2 * SLACK_US);
	}
}

static void stores_show_soon(const void *name)
{
	struct panel *panel = panel_plug(name);
	u32 *pixels = fbdev_map(panel_fbdev(panel));

	for (unsigned int i = 0; i < TICKS; i++) {
		u64 began;

		sleep_ms(i);
		board_control(panel->board, "clear");
		began = now_us();
		pixels[i] = 0xffffff;
		check_range(time_to_first_byte(panel, began), 0, 20000);
	}
}

void vblank_cases(void)
{
	panel_each("rate-", ticks_at_the_modes_rate, "vblank and vsync come at the mode's rate");
	panel_each("rate-fast", keeps_its_rate, "a client's own clock changes no rate");
	panel_each("rate-fast", flips_at_the_next_tick, "a flip completes at the next tick");
	panel_each("rate-fast", draws_wait_for_no_tick, "a write waits for no tick");
	panel_each("rate-fast", stores_show_soon, "a store through mmap is sent within 20 ms");
}
