// SPDX-License-Identifier: GPL-2.0-only
/* Reading properties, with refusals that tell the user what to write instead */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>
#include <linux/string.h>

#include "internal.h"

/* Holds the longest list of choices, the S1D15721's sixteen frequencies */
#define CHOICES_SIZE	160

static bool epson_lcd_read_cell(struct device *dev, const char *name, u32 *value)
{
	return device_property_count_u32(dev, name) == 1 &&
	       !device_property_read_u32(dev, name, value);
}

int epson_lcd_read_range(struct device *dev, const char *name, u32 min, u32 max,
			 u32 *value)
{
	u32 found;

	if (!device_property_present(dev, name))
		return 0;

	if (!epson_lcd_read_cell(dev, name, &found))
		return dev_err_probe(dev, -EINVAL, "%s is not one number; allowed: %u..%u\n",
				     name, min, max);
	if (found < min || found > max)
		return dev_err_probe(dev, -EINVAL, "%s = %u is out of range; allowed: %u..%u\n",
				     name, found, min, max);

	*value = found;
	return 0;
}
EXPORT_SYMBOL_GPL(epson_lcd_read_range);

int epson_lcd_read_number_choice(struct device *dev, const char *name,
				 const u32 *choices, size_t count, u32 *index)
{
	char allowed[CHOICES_SIZE] = "";
	size_t i, len = 0;
	bool is_number;
	u32 found;

	if (!device_property_present(dev, name))
		return 0;

	is_number = epson_lcd_read_cell(dev, name, &found);
	for (i = 0; i < count; i++) {
		if (is_number && found == choices[i]) {
			*index = i;
			return 0;
		}
		len += scnprintf(allowed + len, sizeof(allowed) - len, "%s%u",
				 len ? ", " : "", choices[i]);
	}

	if (!is_number)
		return dev_err_probe(dev, -EINVAL, "%s is not one number; allowed: %s\n",
				     name, allowed);

	return dev_err_probe(dev, -EINVAL, "%s = %u is not supported; allowed: %s\n",
			     name, found, allowed);
}
EXPORT_SYMBOL_GPL(epson_lcd_read_number_choice);

/* A NULL among @choices is one that this part lacks */
int epson_lcd_read_choice(struct device *dev, const char *name,
			  const char * const *choices, size_t count, u32 *index)
{
	char allowed[CHOICES_SIZE] = "";
	const char *found = NULL;
	size_t i, len = 0;

	if (!device_property_present(dev, name))
		return 0;

	if (device_property_string_array_count(dev, name) == 1)
		device_property_read_string(dev, name, &found);

	for (i = 0; i < count; i++) {
		if (!choices[i])
			continue;
		if (found && !strcmp(found, choices[i])) {
			*index = i;
			return 0;
		}
		len += scnprintf(allowed + len, sizeof(allowed) - len, "%s\"%s\"",
				 len ? ", " : "", choices[i]);
	}

	if (!found)
		return dev_err_probe(dev, -EINVAL, "%s is not one string; allowed: %s\n",
				     name, allowed);

	return dev_err_probe(dev, -EINVAL, "%s = \"%s\" is not supported; allowed: %s\n",
			     name, found, allowed);
}
EXPORT_SYMBOL_GPL(epson_lcd_read_choice);

/* @count different numbers up to @max, in memory that lasts as long as the binding */
int epson_lcd_read_map(struct device *dev, const char *name, u32 count, u32 max,
		       const u32 **map)
{
	int found = device_property_count_u32(dev, name);
	u32 *entries, i, j;

	if (!device_property_present(dev, name))
		return 0;

	entries = devm_kcalloc(dev, count, sizeof(*entries), GFP_KERNEL);
	if (!entries)
		return -ENOMEM;

	if (found != count || device_property_read_u32_array(dev, name, entries, count))
		return dev_err_probe(dev, -EINVAL,
				     "%s = %d numbers does not fit the glass; allowed: %u\n",
				     name, max(found, 0), count);

	for (i = 0; i < count; i++) {
		for (j = 0; j < i && entries[j] != entries[i]; j++)
			;
		if (j < i || entries[i] > max)
			return dev_err_probe(dev, -EINVAL,
					     "%s = %u in entry %u is %s; allowed: 0..%u, each once\n",
					     name, entries[i], i,
					     j < i ? "a repeat" : "out of range", max);
	}

	*map = entries;
	return 0;
}
EXPORT_SYMBOL_GPL(epson_lcd_read_map);

/* For a property of a feature that this part lacks */
int epson_lcd_refuse_property(struct epson_lcd *lcd, const char *name)
{
	u32 value;

	if (!device_property_present(lcd->dev, name))
		return 0;

	/* A string of three letters is as long as a number */
	if (device_property_string_array_count(lcd->dev, name) != 1 &&
	    epson_lcd_read_cell(lcd->dev, name, &value))
		return dev_err_probe(lcd->dev, -EINVAL,
				     "%s = %u does not apply to the %s; allowed: leave it out\n",
				     name, value, lcd->part);

	return dev_err_probe(lcd->dev, -EINVAL,
			     "%s does not apply to the %s; allowed: leave it out\n",
			     name, lcd->part);
}
EXPORT_SYMBOL_GPL(epson_lcd_refuse_property);
