// SPDX-License-Identifier: GPL-2.0-only
/* What the bus of GPIO lines costs, beside the kernel's hd44780. */
#include <unistd.h>

#include "bench.h"

struct tally {
	struct cost mean;
	double gpio_calls;
};

static void add_frame(struct tally *tally, struct board *board)
{
	cost_add_frame(&tally->mean, meter_stop(board));
	tally->gpio_calls += (double)board_counter(board, "gpio_writes") / FRAMES;
}

static void print_tally(const char *name, const struct tally *tally)
{
	const struct cost *mean = &tally->mean;

	table_row("%s\t%.0f\t%.0f\t%.0f\t%.2f\t%.0f", name, mean->bytes, tally->gpio_calls,
		  mean->instructions / 1000, tally->gpio_calls / mean->bytes,
		  mean->instructions / mean->bytes);
}

static void measure_graphic(const char *name, bool noise)
{
	struct board *board = board_plug("8080");
	struct client *client = client_open(board, ROUTE_KMS_WHOLE);
	struct image *picture = NULL;
	struct tally tally = { };

	for (unsigned int i = 0; i < FRAMES; i++) {
		picture = image_random(client->width, client->height, 2);
		if (!noise)
			image_fill(picture, 0, 0, client->width, client->height, i % 2 ? 0 : 255);
		meter_start(board);
		client_draw(client, NULL, picture);
		add_frame(&tally, board);
	}
	glass_check(board, picture);
	print_tally(name, &tally);

	client_close(client);
	board_unplug(board);
}

static void measure_text(const char *name, const char *board_name)
{
	static const char *const texts[] = {
		"\e[HOutside    21.5C\nWind     12 km/h", "\e[H0123456789abcdef\nFEDCBA9876543210"
	};
	struct board *board = board_plug(board_name);
	struct tally tally = { };
	int fd = lcd_open();

	lcd_print(fd, "\e[Lc\e[Lb");
	sleep_ms(SETTLE_MS);
	for (unsigned int i = 0; i < FRAMES; i++) {
		meter_start(board);
		check_eq(write(fd, texts[i % 2], strlen(texts[i % 2])), strlen(texts[i % 2]));
		add_frame(&tally, board);
	}
	print_tally(name, &tally);

	close(fd);
	board_unplug(board);
}

void bench_parallel(void)
{
	table_begin("A whole frame on eight data lines; CPU in thousands of instructions",
		    "Display\tBytes\tGPIO calls\tCPU\tCalls a byte\tInstructions a byte");
	measure_graphic("S1D10605, noise", true);
	measure_graphic("S1D10605, plain", false);
	measure_text("S1D12303", "6800");
	measure_text("hd44780", "hd44780");
	table_end();
}
