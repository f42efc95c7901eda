// SPDX-License-Identifier: GPL-2.0-only
/* Symbols, icons and the other things beside the text that are on or off. */

#include <linux/bitops.h>

#include "clcd.h"

#define NUM_LED_OUTPUTS		2

/* The S1D1240x's fifth line has no blink or height bit. */
#define NUM_CONTROLLED_LINES	4

/* How many members a list can have; 0 if the part lacks it. */
unsigned int clcd_list_size(const struct clcd *clcd, enum clcd_list list)
{
	const struct clcd_part *part = clcd->part;

	switch (list) {
	case CLCD_SYMBOLS:
	case CLCD_SYMBOLS_BLINK:
		return part->symbols;
	case CLCD_ICONS:
	case CLCD_ICONS_BLINK:
		return part->icons;
	case CLCD_SIGNALS:
		return hweight8(part->signal_dots) * clcd->family->glyph_height * clcd->config.rows;
	case CLCD_LED_OUTPUTS:
		return clcd_has(clcd, CLCD_HAS_LED_OUTPUTS) ? NUM_LED_OUTPUTS : 0;
	case CLCD_LINE_BLINK:
	case CLCD_DOUBLE_HEIGHT:
		return clcd_has(clcd, CLCD_HAS_LINE_CONTROL) ? NUM_CONTROLLED_LINES : 0;
	default:
		return 0;
	}
}

/* Five members of a list, as a register holds them. */
u8 clcd_list_group(const struct clcd *clcd, enum clcd_list list, unsigned int group)
{
	unsigned int i;
	u8 bits = 0;

	for (i = 0; i < CLCD_GROUP_SIZE; i++)
		bits = bits << 1 | test_bit(group * CLCD_GROUP_SIZE + i, clcd->lists[list]);

	return bits;
}

static void set_symbol(struct epson_lcd *lcd, unsigned int index, bool on)
{
	__assign_bit(index, to_clcd(lcd)->lists[CLCD_SYMBOLS], on);
}

static bool get_symbol(struct epson_lcd *lcd, unsigned int index)
{
	return test_bit(index, to_clcd(lcd)->lists[CLCD_SYMBOLS]);
}

static void set_icon(struct epson_lcd *lcd, unsigned int index, bool on)
{
	__assign_bit(index, to_clcd(lcd)->lists[CLCD_ICONS], on);
}

static bool get_icon(struct epson_lcd *lcd, unsigned int index)
{
	return test_bit(index, to_clcd(lcd)->lists[CLCD_ICONS]);
}

static void set_dot(struct epson_lcd *lcd, unsigned int index, bool on)
{
	__assign_bit(index, to_clcd(lcd)->lists[CLCD_SIGNALS], on);
}

static bool get_dot(struct epson_lcd *lcd, unsigned int index)
{
	return test_bit(index, to_clcd(lcd)->lists[CLCD_SIGNALS]);
}

static void set_led(struct epson_lcd *lcd, unsigned int index, bool on)
{
	__assign_bit(index, to_clcd(lcd)->lists[CLCD_LED_OUTPUTS], on);
}

static bool get_led(struct epson_lcd *lcd, unsigned int index)
{
	return test_bit(index, to_clcd(lcd)->lists[CLCD_LED_OUTPUTS]);
}

static void set_indicator(struct epson_lcd *lcd, unsigned int index, bool on)
{
	to_clcd(lcd)->settings[CLCD_INDICATOR] = on ? CLCD_INDICATOR_ON : CLCD_INDICATOR_OFF;
}

static bool get_indicator(struct epson_lcd *lcd, unsigned int index)
{
	return to_clcd(lcd)->settings[CLCD_INDICATOR] != CLCD_INDICATOR_OFF;
}

int clcd_add_leds(struct clcd *clcd)
{
	const struct epson_lcd_output outputs[] = {
		{ "symbol", clcd_list_size(clcd, CLCD_SYMBOLS), set_symbol, get_symbol },
		{ "icon", clcd_list_size(clcd, CLCD_ICONS), set_icon, get_icon },
		{ "signal", clcd_list_size(clcd, CLCD_SIGNALS), set_dot, get_dot },
		{ "led", clcd_list_size(clcd, CLCD_LED_OUTPUTS), set_led, get_led },
		{ "indicator", clcd->part->has_indicator, set_indicator, get_indicator },
	};

	return epson_lcd_add_leds(&clcd->lcd, outputs, ARRAY_SIZE(outputs));
}
