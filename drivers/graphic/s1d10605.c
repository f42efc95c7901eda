// SPDX-License-Identifier: GPL-2.0-only
/* Commands of the S1D1060x and S1D1560x, and of the ST7565 that extends them */

#include <linux/kernel.h>

#include "shared-commands.h"

#define S1D10605_RATIO(value)	(0x20 | (value))
#define S1D10605_VOLUME		0x81	/* the value follows, with A0 low */
#define S1D10605_NOP		0xe3

/* A test command on Epson's parts; the value follows, with A0 low */
#define ST7565_BOOSTER		0xf8
#define ST7565_POWER_STEP_MS	50

static void s1d10605_leave_stray_modes(struct glcd *glcd)
{
	/* The first may be taken as a missing parameter; the second ends test mode */
	epson_lcd_command(&glcd->lcd, S1D10605_NOP);
	epson_lcd_command(&glcd->lcd, S1D10605_NOP);
	epson_lcd_command(&glcd->lcd, GLCD_END_MODIFY);
}

static void s1d10605_set_volume(struct glcd *glcd)
{
	epson_lcd_command(&glcd->lcd, S1D10605_VOLUME);
	epson_lcd_command(&glcd->lcd, glcd->lcd.contrast);
}

/* All that must be right before the power circuits run */
static void s1d10605_set_drive(struct glcd *glcd)
{
	glcd_shared_set_wiring(glcd);
	epson_lcd_command(&glcd->lcd, S1D10605_RATIO(glcd->settings.ratio));
	s1d10605_set_volume(glcd);
}

static void s1d10605_prepare(struct glcd *glcd)
{
	/* Without a reset line, the chip is as its last user left it */
	s1d10605_leave_stray_modes(glcd);
	epson_lcd_command(&glcd->lcd, GLCD_DISPLAY(false));
	epson_lcd_command(&glcd->lcd, GLCD_ALL_POINTS(false));
	s1d10605_set_drive(glcd);
}

/* One transfer, since power must be on within 5 ms of the reset */
static void s1d10605_start(struct glcd *glcd)
{
	s1d10605_prepare(glcd);
	epson_lcd_command(&glcd->lcd, GLCD_POWER(glcd_power_bits(glcd)));
}

static void s1d10605_configure(struct glcd *glcd)
{
	s1d10605_leave_stray_modes(glcd);
	s1d10605_set_drive(glcd);
	epson_lcd_command(&glcd->lcd, GLCD_POWER(glcd_power_bits(glcd)));
}

static void s1d10605_set_indicator(struct glcd *glcd, bool on, enum glcd_indicator mode)
{
	epson_lcd_command(&glcd->lcd, GLCD_INDICATOR(on));
	/* Off has no parameter, but some clones take one */
	epson_lcd_command(&glcd->lcd, on ? mode : S1D10605_NOP);
}

static void s1d10605_tune(struct glcd *glcd)
{
	s1d10605_set_volume(glcd);
	epson_lcd_command(&glcd->lcd, GLCD_INVERT(glcd->invert));
	s1d10605_set_indicator(glcd, glcd->indicator != GLCD_INDICATOR_OFF, glcd->indicator);
}

static void s1d10605_set_on(struct glcd *glcd)
{
	if (!glcd->on) {
		glcd_shared_power_save(glcd);
		return;
	}

	/* Some dies end sleep only with indicator on; in its mode "off" that shows nothing */
	epson_lcd_command(&glcd->lcd, GLCD_ALL_POINTS(false));
	s1d10605_set_indicator(glcd, true, glcd->indicator);
	if (glcd->indicator == GLCD_INDICATOR_OFF)
		s1d10605_set_indicator(glcd, false, GLCD_INDICATOR_OFF);
	epson_lcd_command(&glcd->lcd, GLCD_DISPLAY(true));
}

static void s1d10605_stop(struct glcd *glcd)
{
	s1d10605_leave_stray_modes(glcd);
	s1d10605_set_indicator(glcd, false, GLCD_INDICATOR_OFF);
	glcd_shared_power_save(glcd);
}

static const struct glcd_command_set s1d10605_commands = {
	GLCD_SHARED_COMMANDS,
	.max_ratio = 7,
	.last_indicator = GLCD_INDICATOR_ON,
	.start = s1d10605_start,
	.configure = s1d10605_configure,
	.tune = s1d10605_tune,
	.set_on = s1d10605_set_on,
	.stop = s1d10605_stop,
};

const struct glcd_family glcd_s1d10605_family = {
	.commands = &s1d10605_commands,
	.core = {
		.timing = {
			.spi_max_hz = 4000000,
			.spi_setup_ns = 150,
			.spi_hold_ns = 150,
			.write_ns = 60,
			.write_gap_ns = 240,
			.read_ns = 140,
			.read_gap_ns = 160,
			.reset_us = 1000,
			.reset_gap_us = 2,
		},
		.max_contrast = 63,
		.max_chips = 2,
		.has_external_clock = true,
		.stops_in_reset = true,
	},
};

static int st7565_read_properties(struct glcd *glcd)
{
	/* The first setting serves boosters that are wired for 2 to 4 times */
	static const u8 values[] = { [2] = 0, [3] = 0, [4] = 0, [5] = 1, [6] = 3 };
	u32 times = 4;
	int ret;

	ret = epson_lcd_read_range(glcd->lcd.dev, "epson,booster-ratio", 2,
				   ARRAY_SIZE(values) - 1, &times);
	glcd->settings.booster = values[times];

	return ret;
}

static void st7565_set_booster(struct glcd *glcd)
{
	epson_lcd_command(&glcd->lcd, ST7565_BOOSTER);
	epson_lcd_command(&glcd->lcd, glcd->settings.booster);
}

static void st7565_start(struct glcd *glcd)
{
	u8 wanted = glcd_power_bits(glcd), running = 0, circuit;

	s1d10605_prepare(glcd);
	st7565_set_booster(glcd);

	/* Booster, regulator, follower: each settles before the next loads it */
	for (circuit = BIT(2); circuit; circuit >>= 1) {
		if (running)
			epson_lcd_pause(&glcd->lcd, ST7565_POWER_STEP_MS);
		running |= wanted & circuit;
		epson_lcd_command(&glcd->lcd, GLCD_POWER(running));
	}
}

static void st7565_configure(struct glcd *glcd)
{
	s1d10605_configure(glcd);
	st7565_set_booster(glcd);
}

static const struct glcd_command_set st7565_commands = {
	GLCD_SHARED_COMMANDS,
	.max_ratio = 7,
	.last_indicator = GLCD_INDICATOR_ON,
	.read_properties = st7565_read_properties,
	.start = st7565_start,
	.configure = st7565_configure,
	.tune = s1d10605_tune,
	.set_on = s1d10605_set_on,
	.stop = s1d10605_stop,
};

/* The clones differ among themselves, so all but the clock has room to spare */
const struct glcd_family glcd_st7565_family = {
	.commands = &st7565_commands,
	.core = {
		.timing = {
			.spi_max_hz = 20000000,
			.spi_setup_ns = 150,
			.spi_hold_ns = 150,
			.write_ns = 220,
			.write_gap_ns = 240,
			.read_ns = 220,
			.read_gap_ns = 240,
			.reset_us = 1000,
			.reset_gap_us = 5000,
		},
		.max_contrast = 63,
		.max_chips = 2,
		.has_external_clock = true,
		.stops_in_reset = true,
	},
};
