// SPDX-License-Identifier: GPL-2.0-only
#include <linux/device.h>

size_t probe = sizeof(((struct class_interface *)NULL)->add_dev(NULL));
