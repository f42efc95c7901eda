// SPDX-License-Identifier: GPL-2.0-only
/*
 * pi-pins NAME=GPIO... <QEMU-TRACE >TRACE
 *
 * Stands where the wires do: turns what an emulated Raspberry Pi 3 wrote to its
 * GPIO and SPI0 registers into the bus traffic that one module sees, for replay.
 * The names are those of wire_names. A module with no wr and no e is on SPI0.
 */
#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* From the BCM2835 ARM Peripherals manual, at the Pi 3's base address */
#define GPFSEL0		0x3f200000
#define GPSET0		0x3f20001c
#define GPCLR0		0x3f200028
#define SPI0_FIFO	0x3f204004
#define PINS		28
#define PINS_PER_FSEL	10
#define FSEL_OUTPUT	1
#define FSEL_ALT0	4
#define PIN_MOSI	10
#define PIN_SCLK	11

/* The trace has no clock, but a timer interrupt comes at the count that was set. */
#define COUNTS_PER_2_US	125
/* A busy wait leaves no trace, so the one after a reset is taken as given. */
#define RESET_GAP_US	100

#define NOT_WIRED	(-1)

enum wire { D0, D7 = 7, DC, RES, CS, CS2, WR, E, LIGHT, WIRES };

static const char *const wire_names[WIRES] = {
	"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "dc", "res", "cs", "cs2", "wr", "e", "light"
};

static int pin_of[WIRES];
static unsigned int function[PINS];
static unsigned long latch;

static bool is_driven(enum wire wire)
{
	return pin_of[wire] != NOT_WIRED && function[pin_of[wire]] == FSEL_OUTPUT;
}

/* Until the Pi drives them, the module's lines rest where they do nothing. */
static bool level(enum wire wire)
{
	return is_driven(wire) ? latch >> pin_of[wire] & 1 : wire != E && wire != LIGHT;
}

static bool sample(enum wire wire)
{
	if (!is_driven(wire))
		errx(EXIT_FAILURE, "%s floats in a bus cycle", wire_names[wire]);

	return level(wire);
}

static void deliver(unsigned int byte)
{
	for (int wire = CS; wire <= CS2; wire++)
		if (!level(wire))
			printf("chip %d; %c %02x\n", wire - CS + 1, sample(DC) ? 'D' : 'C', byte);
}

static void deliver_parallel(void)
{
	unsigned int byte = 0;

	for (int wire = D0; wire <= D7; wire++)
		if (pin_of[wire] != NOT_WIRED)
			byte |= sample(wire) << wire;
	deliver(byte);
}

static void write_gpio(unsigned long address, unsigned long value)
{
	bool res = level(RES), wr = level(WR), e = level(E), light = level(LIGHT);

	if (address == GPSET0)
		latch |= value;
	else if (address == GPCLR0)
		latch &= ~value;
	for (int pin = 0; pin < PINS; pin++)
		if (address == GPFSEL0 + 4UL * (pin / PINS_PER_FSEL))
			function[pin] = value >> pin % PINS_PER_FSEL * 3 & 7;

	if (res != level(RES))
		printf("res %d; wait %d\n", res, res ? 0 : RESET_GAP_US);
	if (light != level(LIGHT))
		printf("# light %s\n", light ? "off" : "on");
	if ((!wr && level(WR)) || (e && !level(E)))
		deliver_parallel();
}

static void write_register(unsigned long address, unsigned long value)
{
	if (address != SPI0_FIFO)
		write_gpio(address, value);
	else if (pin_of[WR] == NOT_WIRED && pin_of[E] == NOT_WIRED &&
		 function[PIN_MOSI] == FSEL_ALT0 && function[PIN_SCLK] == FSEL_ALT0)
		deliver(value & 0xff);
}

static void take_wire(char *word)
{
	const char *name = strsep(&word, "=");

	for (int wire = 0; word && wire < WIRES; wire++) {
		if (strcmp(name, wire_names[wire]))
			continue;
		pin_of[wire] = atoi(word);
		if (pin_of[wire] >= 0 && pin_of[wire] < PINS)
			return;
	}
	errx(2, "%s is no wire, or not on a GPIO of the header", name);
}

static unsigned long long field(const char *line, const char *name)
{
	const char *found = strstr(line, name);

	return found ? strtoull(found + strlen(name), NULL, 0) : 0;
}

int main(int argc, char **argv)
{
	unsigned long long deadline_us = 0, now_us = 0;
	char line[512];

	for (int wire = 0; wire < WIRES; wire++)
		pin_of[wire] = NOT_WIRED;
	for (int i = 1; i < argc; i++)
		take_wire(argv[i]);

	puts("vdd 1");
	while (fgets(line, sizeof(line), stdin)) {
		if (strstr(line, "memory_region_ops_write")) {
			write_register(field(line, " addr "), field(line, " value "));
		} else if (strstr(line, "gt_cval_write")) {
			deadline_us = field(line, " value ") * 2 / COUNTS_PER_2_US;
		} else if (field(line, " irqstate ") && deadline_us > now_us) {
			printf("wait %llu\n", deadline_us - now_us);
			now_us = deadline_us;
		}
	}

	return EXIT_SUCCESS;
}
