// SPDX-License-Identifier: GPL-2.0-only
#include <linux/gpio/consumer.h>

int (*probe)(struct gpio_desc *desc, int value) = gpiod_set_value_cansleep;
