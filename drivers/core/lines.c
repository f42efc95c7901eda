// SPDX-License-Identifier: GPL-2.0-only
/*
 * Taking GPIO lines, and saying who has one that is busy
 *
 * gpiolib does not tell a consumer, and its label would only say "reset". The
 * device tree has the node.
 */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/of.h>
#include <linux/string.h>

#include "internal.h"

#define PROPERTY_SIZE	32

static bool epson_lcd_is_gpio_property(const char *name)
{
	const char *dash = strrchr(name, '-');
	const char *suffix = dash ? dash + 1 : name;

	return (!strcmp(suffix, "gpios") || !strcmp(suffix, "gpio")) && !strstr(name, "nr-gpio");
}

static unsigned int epson_lcd_count_uses(struct device_node *node, const char *property,
					 const struct of_phandle_args *line)
{
	int i, count = of_count_phandle_with_args(node, property, "#gpio-cells");
	struct of_phandle_args other;
	unsigned int uses = 0;

	for (i = 0; i < count; i++) {
		if (of_parse_phandle_with_args(node, property, "#gpio-cells", i, &other))
			continue;

		/* The last of several cells has the flags */
		if (other.np == line->np &&
		    !memcmp(other.args, line->args, max(line->args_count - 1, 1) * sizeof(u32)))
			uses++;
		of_node_put(other.np);
	}

	return uses;
}

static bool epson_lcd_name_owner(struct device *dev, const char *name,
				 const struct of_phandle_args *line)
{
	struct device_node *node = NULL;
	struct property *property;

	while ((node = of_find_all_nodes(node))) {
		/* A hog's gpios have no phandle */
		if (!of_device_is_available(node) || of_property_read_bool(node, "gpio-hog"))
			continue;

		for_each_property_of_node(node, property) {
			bool ours = node == dev_of_node(dev) && !strcmp(property->name, name);

			if (!epson_lcd_is_gpio_property(property->name) ||
			    epson_lcd_count_uses(node, property->name, line) <= ours)
				continue;

			dev_err_probe(dev, -EBUSY,
				      "%s: line %u of %pOFP is also %s of %pOF; a line cannot be shared, so move one of them to a free pin\n",
				      name, line->args[max(line->args_count - 2, 0)], line->np,
				      property->name, node);
			of_node_put(node);
			return true;
		}
	}

	return false;
}

/* Log why @name-gpios could not be had, and return @error */
int epson_lcd_line_error(struct device *dev, const char *name, int error)
{
	struct device_node *node = dev_of_node(dev);
	char property[PROPERTY_SIZE];
	struct of_phandle_args line;
	int i;

	snprintf(property, sizeof(property), "%s-gpios", name);
	if (error != -EBUSY)
		return dev_err_probe(dev, error, "cannot get %s\n", property);

	for (i = 0; !of_parse_phandle_with_args(node, property, "#gpio-cells", i, &line); i++) {
		bool named = epson_lcd_name_owner(dev, property, &line);

		of_node_put(line.np);
		if (named)
			return error;
	}

	return dev_err_probe(dev, error,
			     "%s: a program or a hog holds the line, and gpioinfo names it; stop that, or move to a free pin\n",
			     property);
}

/* An inactive output, or NULL if the device tree has no such line */
int epson_lcd_get_line(struct device *dev, const char *name, unsigned int index,
		       struct gpio_desc **line)
{
	*line = devm_gpiod_get_index_optional(dev, name, index, GPIOD_OUT_LOW);

	return IS_ERR(*line) ? epson_lcd_line_error(dev, name, PTR_ERR(*line)) : 0;
}
