// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files that every display has */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/kstrtox.h>

#include "internal.h"

/* Also for switches, since kstrtobool() takes "1x" and "10" for true */
int epson_lcd_parse_number(const char *buf, u32 max, u32 *value)
{
	return kstrtou32(buf, 0, value) || *value > max ? -EINVAL : 0;
}
EXPORT_SYMBOL_GPL(epson_lcd_parse_number);

static ssize_t part_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epson_lcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", lcd->part);
}
static DEVICE_ATTR_RO(part);

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	struct epson_lcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->refresh_ms));
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	struct epson_lcd *lcd = dev_get_drvdata(dev);
	u32 ms;

	if (kstrtou32(buf, 0, &ms) || !epson_lcd_refresh_valid(ms))
		return -EINVAL;

	epson_lcd_lock(lcd);
	WRITE_ONCE(lcd->refresh_ms, ms);
	epson_lcd_schedule_refresh(lcd);
	epson_lcd_unlock(lcd);

	return count;
}
static DEVICE_ATTR_RW(refresh_interval_ms);

/* The node of a second chip is bound, but is no display of its own */
umode_t epson_lcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	return dev_get_drvdata(kobj_to_dev(kobj)) ? attr->mode : 0;
}
EXPORT_SYMBOL_GPL(epson_lcd_attr_is_visible);

static struct attribute *epson_lcd_attrs[] = {
	&dev_attr_part.attr,
	&dev_attr_refresh_interval_ms.attr,
	NULL
};

const struct attribute_group epson_lcd_group = {
	.attrs = epson_lcd_attrs,
	.is_visible = epson_lcd_attr_is_visible,
};
EXPORT_SYMBOL_GPL(epson_lcd_group);

static ssize_t epson_lcd_counter_show(struct epson_lcd *lcd, const u64 *counter, char *buf)
{
	u64 value;

	epson_lcd_lock(lcd);
	value = *counter;
	epson_lcd_unlock(lcd);

	return sysfs_emit(buf, "%llu\n", value);
}

static ssize_t bytes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epson_lcd *lcd = dev_get_drvdata(dev);

	return epson_lcd_counter_show(lcd, &lcd->stats.bytes, buf);
}
static DEVICE_ATTR_RO(bytes);

static ssize_t transfers_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epson_lcd *lcd = dev_get_drvdata(dev);

	return epson_lcd_counter_show(lcd, &lcd->stats.transfers, buf);
}
static DEVICE_ATTR_RO(transfers);

static ssize_t errors_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epson_lcd *lcd = dev_get_drvdata(dev);

	return epson_lcd_counter_show(lcd, &lcd->stats.errors, buf);
}
static DEVICE_ATTR_RO(errors);

static ssize_t refreshes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct epson_lcd *lcd = dev_get_drvdata(dev);

	return epson_lcd_counter_show(lcd, &lcd->stats.refreshes, buf);
}
static DEVICE_ATTR_RO(refreshes);

static struct attribute *epson_lcd_counters_attrs[] = {
	&dev_attr_bytes.attr,
	&dev_attr_transfers.attr,
	&dev_attr_errors.attr,
	&dev_attr_refreshes.attr,
	NULL
};

const struct attribute_group epson_lcd_counters_group = {
	/* The SPI core has taken "statistics" */
	.name = "counters",
	.attrs = epson_lcd_counters_attrs,
	.is_visible = epson_lcd_attr_is_visible,
};
EXPORT_SYMBOL_GPL(epson_lcd_counters_group);
