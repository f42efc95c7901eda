// SPDX-License-Identifier: GPL-2.0-only
/*
 * What one SPI transfer costs on the emulated Pi, with the real controller driver.
 * QEMU's bus takes no time and an instruction takes a nanosecond, so the time of a
 * commit is its instructions. Two scenes differ only in how many pages they touch.
 */
#include "lcdtest.h"

#define FRAMES	200

struct total {
	double ns;
	double transfers;
};

static struct total play(struct board *board, struct kms *kms, unsigned int pages)
{
	struct kms_buffer *buffer = kms->buffers;
	long long transfers = attr_number(board, "counters/transfers");
	u64 began = now_us();

	for (unsigned int i = 0; i < FRAMES; i++) {
		for (unsigned int page = 0; page < pages; page++)
			((u32 *)(buffer->pixels + 8 * page * buffer->pitch))[page] ^= 0xffffff;
		kms_commit(kms, buffer, NULL, 0);
	}

	return (struct total) {
		.ns = 1000.0 * (now_us() - began),
		.transfers = attr_number(board, "counters/transfers") - transfers,
	};
}

int main(void)
{
	struct board board = { .name = "the Pi's panel", .device = "/sys/bus/spi/devices/spi0.0" };
	struct kms *kms = kms_open(&board);
	struct total few, many;

	kms_show(kms, kms_buffer(kms, KMS_XRGB8888, 0, 0));
	few = play(&board, kms, 1);
	many = play(&board, kms, 8);
	check(many.transfers > few.transfers);

	printf("One short SPI transfer by spi-bcm2835, with the change of A0: %.0f instructions\n",
	       (many.ns - few.ns) / (many.transfers - few.transfers));

	return EXIT_SUCCESS;
}
