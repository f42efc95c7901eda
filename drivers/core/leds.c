// SPDX-License-Identifier: GPL-2.0-only
/* Icons, symbols, indicators and LED pins that child nodes name as LEDs */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/string.h>

#include "internal.h"

struct epson_lcd_led {
	struct led_classdev cdev;
	struct epson_lcd *lcd;
	struct epson_lcd_output output;
	u32 index;
	bool registered;
};

static int epson_lcd_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct epson_lcd_led *led = container_of(cdev, struct epson_lcd_led, cdev);

	epson_lcd_lock(led->lcd);
	led->output.set(led->lcd, led->index, brightness);
	epson_lcd_sync(led->lcd);
	epson_lcd_unlock(led->lcd);

	return 0;
}

static enum led_brightness epson_lcd_led_get(struct led_classdev *cdev)
{
	struct epson_lcd_led *led = container_of(cdev, struct epson_lcd_led, cdev);
	bool on;

	/* A write only queues its change. The work exists once the LED is registered. */
	if (READ_ONCE(led->registered))
		flush_work(&cdev->set_brightness_work);

	epson_lcd_lock(led->lcd);
	on = led->output.get(led->lcd, led->index);
	epson_lcd_unlock(led->lcd);

	return on ? LED_ON : LED_OFF;
}

static int epson_lcd_led_find_output(struct epson_lcd_led *led, struct fwnode_handle *node,
				     const struct epson_lcd_output *outputs, size_t count)
{
	const char *name = "";
	char allowed[64] = "";
	size_t i, len = 0;

	fwnode_property_read_string(node, "epson,output", &name);
	for (i = 0; i < count; i++) {
		if (!outputs[i].count)
			continue;
		if (!strcmp(name, outputs[i].name)) {
			led->output = outputs[i];
			return 0;
		}
		len += scnprintf(allowed + len, sizeof(allowed) - len, "%s\"%s\"",
				 len ? ", " : "", outputs[i].name);
	}

	return dev_err_probe(led->lcd->dev, -EINVAL,
			     "%pfwP: epson,output = \"%s\" is not on this display; allowed: %s\n",
			     node, name, len ? allowed : "no LED nodes");
}

static int epson_lcd_add_led(struct epson_lcd *lcd, struct fwnode_handle *node,
			     const struct epson_lcd_output *outputs, size_t count)
{
	struct led_init_data init_data = { .fwnode = node };
	struct device *dev = lcd->dev;
	struct epson_lcd_led *led;
	int ret;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->lcd = lcd;
	ret = epson_lcd_led_find_output(led, node, outputs, count);
	if (ret)
		return ret;

	if (fwnode_property_present(node, "epson,index") &&
	    fwnode_property_read_u32(node, "epson,index", &led->index))
		return dev_err_probe(dev, -EINVAL,
				     "%pfwP: epson,index is not a number; allowed: 0..%u\n",
				     node, led->output.count - 1);
	if (led->index >= led->output.count)
		return dev_err_probe(dev, -EINVAL,
				     "%pfwP: epson,index = %u is out of range; allowed: 0..%u\n",
				     node, led->index, led->output.count - 1);

	led->cdev.max_brightness = LED_ON;
	led->cdev.brightness_set_blocking = epson_lcd_led_set;
	led->cdev.brightness_get = epson_lcd_led_get;
	if (!fwnode_property_match_string(node, "default-state", "on"))
		epson_lcd_led_set(&led->cdev, LED_ON);

	ret = devm_led_classdev_register_ext(dev, &led->cdev, &init_data);
	if (ret)
		return dev_err_probe(dev, ret, "%pfwP: cannot register the LED\n", node);
	WRITE_ONCE(led->registered, true);

	return 0;
}

/**
 * epson_lcd_add_leds() - register an LED for each child node
 * @lcd: the display, not yet started, so that a bad node fails before any byte
 * @outputs: the kinds of output that it has; copied
 * @count: length of @outputs
 *
 * Return: 0 or a negative error code, which has been logged.
 */
int epson_lcd_add_leds(struct epson_lcd *lcd,
		       const struct epson_lcd_output *outputs, size_t count)
{
	struct fwnode_handle *node;
	int ret;

	device_for_each_child_node(lcd->dev, node) {
		ret = epson_lcd_add_led(lcd, node, outputs, count);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
	}

	return 0;
}
EXPORT_SYMBOL_GPL(epson_lcd_add_leds);
