/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The BeagleBone Black's header pins that the overlays use: each one's pad in
 * the AM335x control module, and its GPIO.
 */
#ifndef EPSON_LCD_DTS_BEAGLEBONE_HEADER_H
#define EPSON_LCD_DTS_BEAGLEBONE_HEADER_H

#include "gpio-flags.h"

#define PAD_P8_07	0x890
#define GPIO_P8_07	&gpio2 2
#define PAD_P8_08	0x894
#define GPIO_P8_08	&gpio2 3
#define PAD_P8_09	0x89c
#define GPIO_P8_09	&gpio2 5
#define PAD_P8_10	0x898
#define GPIO_P8_10	&gpio2 4
#define PAD_P8_11	0x834
#define GPIO_P8_11	&gpio1 13
#define PAD_P8_12	0x830
#define GPIO_P8_12	&gpio1 12
#define PAD_P8_13	0x824
#define GPIO_P8_13	&gpio0 23
#define PAD_P8_14	0x828
#define GPIO_P8_14	&gpio0 26
#define PAD_P8_15	0x83c
#define GPIO_P8_15	&gpio1 15
#define PAD_P8_16	0x838
#define GPIO_P8_16	&gpio1 14
#define PAD_P8_17	0x82c
#define GPIO_P8_17	&gpio0 27
#define PAD_P8_18	0x88c
#define GPIO_P8_18	&gpio2 1
#define PAD_P8_19	0x820
#define GPIO_P8_19	&gpio0 22
#define PAD_P8_26	0x87c
#define GPIO_P8_26	&gpio1 29
#define PAD_P9_12	0x878
#define GPIO_P9_12	&gpio1 28
#define PAD_P9_14	0x848
#define GPIO_P9_14	&gpio1 18
#define PAD_P9_15	0x840
#define GPIO_P9_15	&gpio1 16
#define PAD_P9_16	0x84c
#define GPIO_P9_16	&gpio1 19
#define PAD_P9_17	0x95c
#define PAD_P9_18	0x958
#define PAD_P9_22	0x950
#define PAD_P9_23	0x844
#define GPIO_P9_23	&gpio1 17
#define PAD_P9_27	0x9a4
#define GPIO_P9_27	&gpio3 19
#define PAD_P9_28	0x99c
#define PAD_P9_30	0x998
#define PAD_P9_31	0x990

#define PIN_OUTPUT		0x08
#define PIN_OUTPUT_PULLUP	0x10
#define PIN_INPUT		0x28
#define PIN_INPUT_PULLUP	0x30

#define MUX_SPI0	0
#define MUX_SPI1	3
#define MUX_GPIO	7

/* The three cells of a pad: its offset, its electrical settings and its function. */
#define AM33XX_PADCONF(pad, settings, mux)	((pad) - 0x800) (settings) (mux)

#endif
