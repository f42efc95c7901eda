// SPDX-License-Identifier: GPL-2.0-only
/*
 * A board's pins in the test's own hands, through the GPIO character device.
 */
#include <fcntl.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "rig.h"

#define LONG_PAUSE_MS	50

#define DATA_PINS	0xff
#define A0		BIT(8)
#define RES		BIT(9)
#define WR		BIT(10)		/* also E */
#define RD		BIT(11)		/* also R/W */
#define CS0		BIT(12)
#define CS1		BIT(13)		/* also the line that picks a chip */
#define CS2		BIT(14)
#define WR1		BIT(15)
#define WR2		BIT(16)
#define RD1		BIT(17)
#define RD2		BIT(18)

static void pin_call(struct rig *rig, unsigned long request, void *argument)
{
	if (ioctl(rig->fd, request, argument))
		fail("GPIO ioctl: %m");
}

static struct gpio_v2_line_config outputs_but(struct rig *rig, u32 inputs)
{
	return (struct gpio_v2_line_config) {
		.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.num_attrs = 2,
		.attrs = {
			{ { GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = rig->levels },
			  rig->pins },
			{ { GPIO_V2_LINE_ATTR_ID_FLAGS, .flags = GPIO_V2_LINE_FLAG_INPUT },
			  inputs },
		},
	};
}

static void set_inputs(struct rig *rig, u32 inputs)
{
	struct gpio_v2_line_config config = outputs_but(rig, inputs);

	pin_call(rig, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config);
}

static void set_pins(struct rig *rig, u32 mask, u32 levels)
{
	struct gpio_v2_line_values values = { levels, mask };

	rig->levels = (rig->levels & ~mask) | (levels & mask);
	pin_call(rig, GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
}

u8 get_data(struct rig *rig)
{
	struct gpio_v2_line_values values = { .mask = DATA_PINS };

	pin_call(rig, GPIO_V2_LINE_GET_VALUES_IOCTL, &values);

	return values.bits;
}

/* Plugs in a board and takes its pins, with the first chip selected. */
struct rig *take_pins(const char *name)
{
	struct gpio_v2_line_request request = { };
	struct rig *rig = zalloc(sizeof(*rig));
	struct gpiochip_info info;
	char *chip;

	rig->board = board_prepare(name);
	board_expect(rig->board, "*");
	check(!board_attach(rig->board));
	rig->levels = CS1 | CS2;
	if (dt_has(rig->board, "wr-gpios"))
		rig->levels |= WR | WR1 | WR2 | RD | RD1 | RD2;
	if (dt_has(rig->board, "../sim,enable-low"))
		rig->levels |= WR | WR1 | WR2;
	if (!dt_has(rig->board, "../sim,reset-high"))
		rig->levels |= RES;

	chip = file_match(format("/sys/devices/platform/%s.gpio/gpiochip*", rig->board->name));
	check(chip);
	rig->fd = open(format("/dev/%s", basename(chip)), O_RDWR);
	pin_call(rig, GPIO_GET_CHIPINFO_IOCTL, &info);
	for (; request.num_lines < info.lines; request.num_lines++)
		request.offsets[request.num_lines] = request.num_lines;
	rig->pins = GENMASK(info.lines - 1, 0);
	request.config = outputs_but(rig, 0);
	pin_call(rig, GPIO_V2_GET_LINE_IOCTL, &request);
	close(rig->fd);
	rig->fd = request.fd;

	return rig;
}

static void play_step(struct rig *rig, const char *step)
{
	static const struct {
		const char *name;
		u32 mask;
	} pins[] = {
		{ "D", DATA_PINS }, { "A0", A0 }, { "RES", RES }, { "WR", WR }, { "E", WR },
		{ "RD", RD }, { "RW", RD }, { "CS0", CS0 }, { "CS1", CS1 }, { "SELECT", CS1 },
		{ "CS2", CS2 }, { "WR1", WR1 }, { "E1", WR1 }, { "WR2", WR2 }, { "E2", WR2 },
		{ "RD1", RD1 }, { "RD2", RD2 },
	};
	const char *equals = strchr(step, '=');
	unsigned int i;

	for (i = 0; equals && i < ARRAY_SIZE(pins); i++) {
		u32 mask = pins[i].mask;

		if (!strncmp(step, pins[i].name, equals - step) && !pins[i].name[equals - step]) {
			set_pins(rig, mask, strtoul(equals + 1, NULL, 16) << __builtin_ctz(mask));
			return;
		}
	}

	if (!strcmp(step, "wait"))
		sleep_ms(LONG_PAUSE_MS);
	else if (!strcmp(step, "blink"))
		sleep_ms(2);
	else if (!strcmp(step, "in"))
		set_inputs(rig, DATA_PINS);
	else if (!strcmp(step, "out"))
		set_inputs(rig, 0);
	else if (!strcmp(step, "get"))
		get_data(rig);
	else
		board_control(rig->board, "%s", step);
}

/* A script is steps between commas: PIN=HEX, a word above, or a board's command. */
void play(struct rig *rig, const char *script)
{
	char *rest = format("%s", script), *step;

	while ((step = strsep(&rest, ",")))
		play_step(rig, step + strspn(step, " "));
}
