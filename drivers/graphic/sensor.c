// SPDX-License-Identifier: GPL-2.0-only
/* The S1D15721's temperature sensor: an analog pin, read through the board's ADC */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/hwmon.h>
#include <linux/iio/consumer.h>
#include <linux/math.h>
#include <linux/property.h>

#include "glcd.h"

#define BUS_STILL_US	1000

/* About 145 and -85 degrees C: beyond these, the ADC is not looking at the sensor */
#define MIN_MICROVOLTS	600000
#define MAX_MICROVOLTS	1700000

/*
 * The manual has V = 1316 - 4.59 T - 0.002 T^2, in mV and degrees C, so
 * T = (sqrt(4.59^2 + 0.008 (1316 - V)) - 4.59) / 0.004.
 */
static long glcd_millidegrees(int microvolts)
{
	const s64 slope = 4590000;
	s64 root = int_sqrt64(slope * slope + 8000000LL * (1316000 - microvolts));

	return DIV_ROUND_CLOSEST((long)(root - slope), 4);
}

/* Holding the lock keeps the bus still, as the sensor needs */
static int glcd_sample_sensor(struct glcd *glcd, int *microvolts)
{
	s64 settle_us = ktime_us_delta(glcd->sensor_ready, ktime_get());
	unsigned long wait_us = max_t(s64, settle_us + 1, BUS_STILL_US);

	if (glcd->lcd.state != EPSON_LCD_RUNNING)
		return -EAGAIN;

	usleep_range(wait_us, wait_us + BUS_STILL_US);

	return iio_read_channel_processed_scale(glcd->sensor, microvolts, 1000);
}

static int glcd_hwmon_read(struct device *dev, enum hwmon_sensor_types type, u32 attr,
			   int channel, long *value)
{
	struct glcd *glcd = dev_get_drvdata(dev);
	int microvolts, ret;

	epson_lcd_lock(&glcd->lcd);
	ret = glcd_sample_sensor(glcd, &microvolts);
	epson_lcd_unlock(&glcd->lcd);
	if (ret < 0)
		return ret;

	if (microvolts < MIN_MICROVOLTS || microvolts > MAX_MICROVOLTS)
		return -ENODATA;

	*value = glcd_millidegrees(microvolts);
	return 0;
}

static umode_t glcd_hwmon_is_visible(const void *data, enum hwmon_sensor_types type,
				     u32 attr, int channel)
{
	return 0444;
}

static const struct hwmon_ops glcd_hwmon_ops = {
	.is_visible = glcd_hwmon_is_visible,
	.read = glcd_hwmon_read,
};

static const struct hwmon_channel_info *glcd_hwmon_channels[] = {
	HWMON_CHANNEL_INFO(temp, HWMON_T_INPUT),
	NULL
};

static const struct hwmon_chip_info glcd_hwmon_chip = {
	.ops = &glcd_hwmon_ops,
	.info = glcd_hwmon_channels,
};

/* Before the chip starts, since the ADC may not be there yet */
int glcd_get_sensor(struct glcd *glcd)
{
	struct device *dev = glcd->lcd.dev;

	if (!device_property_present(dev, "io-channels"))
		return 0;

	if (!IS_REACHABLE(CONFIG_HWMON) || !IS_REACHABLE(CONFIG_IIO)) {
		dev_warn(dev, "io-channels ignored: the kernel lacks HWMON or IIO\n");
		return 0;
	}

	glcd->sensor = devm_fwnode_iio_channel_get_by_name(dev, dev_fwnode(dev), NULL);
	if (IS_ERR(glcd->sensor))
		return dev_err_probe(dev, PTR_ERR(glcd->sensor), "cannot get io-channels\n");

	return 0;
}

int glcd_register_sensor(struct glcd *glcd)
{
	if (!IS_REACHABLE(CONFIG_HWMON) || !IS_REACHABLE(CONFIG_IIO) || !glcd->sensor)
		return 0;

	return PTR_ERR_OR_ZERO(devm_hwmon_device_register_with_info(glcd->lcd.dev,
								    glcd->part->name, glcd,
								    &glcd_hwmon_chip, NULL));
}
