// SPDX-License-Identifier: GPL-2.0-only
/*
 * The S1D15721's temperature sensor. The model reports a sample that comes
 * before the sensor has settled, or while the bus is not still.
 */
#include <fcntl.h>
#include <unistd.h>

#include "cases.h"

/* One millivolt, the step in which IIO reports, is 0.22 degrees. */
#define TOLERANCE	300

static char *sensor_path(struct board *board)
{
	return file_match(format("%s/hwmon/hwmon*/temp1_input", board->device));
}

static void check_temperature(struct board *board, int millicelsius)
{
	check(sensor_path(board));
	board_control(board, "temperature %d", millicelsius);
	check_range(atoi(file_read(sensor_path(board))), millicelsius - TOLERANCE,
		    millicelsius + TOLERANCE);
}

static void follows_the_curve(const void *name)
{
	struct panel *panel = panel_plug(name);
	int millicelsius;

	/* On GPIO lines the board's clock lags the kernel's by the simulation's own time. */
	if (dt_has(panel->board, "data-gpios"))
		sleep_ms(100);

	for (millicelsius = -40000; millicelsius <= 95000; millicelsius += 7500)
		check_temperature(panel->board, millicelsius);
	panel_draw_noise(panel);
}

static void stills_the_bus(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct image *picture = NULL;
	unsigned int round;

	attr_write(panel->board, "refresh_interval_ms", "10");
	board_control(panel->board, "slow 1");
	for (round = 0; round < 10; round++) {
		picture = panel_noise(panel);
		fbdev_write(panel_fbdev(panel), picture);
		sleep_ms(round);
		check_temperature(panel->board, 25000);
	}
	panel_wait(panel, picture);
}

static void reads_while_blank(const void *name)
{
	struct panel *panel = panel_plug(name);

	fbdev_blank(panel_fbdev(panel), true);
	check_temperature(panel->board, 60000);
	check(!glass_read(panel->board)->lit);
	fbdev_blank(panel->fb, false);
	check_temperature(panel->board, -10000);
}

static void refuses_a_wild_voltage(const void *name)
{
	struct panel *panel = panel_plug(name);
	int fd = open(sensor_path(panel->board), O_RDONLY);
	char text[16];

	board_control(panel->board, "temperature 200000");
	check_eq(read(fd, text, sizeof(text)), -1);
	check_eq(errno, ENODATA);
}

static void stays_off_without_an_adc(const void *name)
{
	struct panel *panel = panel_plug(name);

	check(!sensor_path(panel->board));
	panel_check_registers(panel, "sensor=0");
}

void sensor_cases(void)
{
	panel_each("sensor-", follows_the_curve, "hwmon follows the manual's curve");
	panel_each("sensor-spi", stills_the_bus, "a reading stills draws and the refresh");
	panel_each("sensor-spi", reads_while_blank, "the temperature reads while blanked");
	panel_each("sensor-spi", refuses_a_wild_voltage, "an impossible voltage is no temperature");
	panel_each(GREY, stays_off_without_an_adc, "without an ADC the sensor is off");
}
