/* SPDX-License-Identifier: GPL-2.0-only */
/* The GPIO binding's flags, so that overlays build without kernel headers. */
#ifndef EPSON_LCD_DTS_GPIO_FLAGS_H
#define EPSON_LCD_DTS_GPIO_FLAGS_H

#define GPIO_ACTIVE_HIGH	0
#define GPIO_ACTIVE_LOW		1

#endif
