// SPDX-License-Identifier: GPL-2.0-only
/*
 * Allocations that fail, one at a time.
 */
#include <fcntl.h>
#include <unistd.h>

#include "survival.h"

#define FAILSLAB	"/sys/kernel/debug/failslab/"

/* The allocator takes three frames. This leaves three for helpers and their caller. */
#define STACK_DEPTH	"6"

static int fail_nth;

/*
 * The kernel's own error paths are not all sound: DRM crashes if it cannot name
 * a minor. So a probe meets failures only near the driver: with a module, which
 * lies below the kernel's text, among the top frames of the stack.
 */
static void prepare_faults(bool near_the_driver)
{
	if (near_the_driver)
		check_eq(shell("echo 0x$(grep -m 1 ' _stext$' /proc/kallsyms | cut -c -16) >%s",
			       FAILSLAB "require-end"), 0);
	else
		file_write(FAILSLAB "require-end", "0xffffffffffffffff");
	file_write(FAILSLAB "stacktrace-depth", STACK_DEPTH);
	file_write(FAILSLAB "ignore-gfp-wait", "N");
	file_write(FAILSLAB "verbose", "0");
	fail_nth = open("/proc/thread-self/fail-nth", O_RDWR);
	check(fail_nth >= 0);
}

static void fail_allocation(unsigned int nth)
{
	char *text = format("%u", nth);

	check_eq(write(fail_nth, text, strlen(text)), strlen(text));
	free(text);
}

/* Disarms the fault, and returns whether there had been enough allocations to meet it. */
static bool allocation_failed(void)
{
	char left[16] = { };

	check(pread(fail_nth, left, sizeof(left) - 1, 0) > 0);
	fail_allocation(0);

	return !strtoul(left, NULL, 10);
}

static void probe_survives(const void *name)
{
	struct board *board = board_plug(name);
	char *probe = format("%s/subsystem/drivers_probe", board->device);
	unsigned int nth, refusals = 0;
	bool struck = true;

	prepare_faults(true);
	for (nth = 1; struck; nth++) {
		if (board_bound(board))
			board_unbind(board);
		check_eq(board_register(board, "supply"), 0);

		fail_allocation(nth);
		file_try_write(probe, basename(board->device));
		struck = allocation_failed();
		refusals += !board_bound(board);
	}

	note("%u allocations, of which %u stop the probe", nth - 2, refusals);
	check(refusals >= 4);
	scene_show(scene_open(board));
}

static void commit_survives(const void *name)
{
	struct board *board = board_plug(name);
	struct kms *kms = kms_open(board);
	struct kms_buffer *buffer = kms_buffer(kms, KMS_XRGB8888, 0, 0);
	struct kms_box all = { 0, 0, kms->width, kms->height };
	unsigned int nth, refusals = 0;
	bool struck = true;

	kms_show(kms, buffer);
	prepare_faults(false);
	for (nth = 1; struck; nth++) {
		struct image *image = image_random(kms->width, kms->height, 2);
		int ret;

		kms_paint(buffer, image);
		fail_allocation(nth);
		ret = kms_try_commit(kms, buffer, &all, 1);
		struck = allocation_failed();
		if (ret) {
			refusals++;
			kms_commit(kms, buffer, &all, 1);
		}
		glass_check(board, image);
	}
	check(refusals > 3);
}

void memory_cases(void)
{
	for_boards("graphic-spi", probe_survives, "each allocation of the probe may fail");
	for_boards("text-", probe_survives, "each allocation of the probe may fail");
	for_boards("graphic-spi", commit_survives, "each allocation of a commit may fail");
}
