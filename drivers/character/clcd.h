/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Epson's character LCD controllers behind charlcd
 *
 * Text goes one way:
 *
 *	/dev/lcd, text.c -> screen.c -> layout.c -> update.c -> chip.c -> bus
 *
 * The lock of &struct epson_lcd covers all of &struct clcd that changes.
 */

#ifndef EPSON_CLCD_H
#define EPSON_CLCD_H

#include <linux/bitmap.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/notifier.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "chip.h"
#include "epson-lcd.h"
#include "layout.h"
#include "screen.h"

struct charlcd;
struct clcd;

/* Most registers drive five segments, the first of them from bit 4. */
#define CLCD_GROUP_SIZE		5

/* Sets of things that are each on or off */
enum clcd_list {
	CLCD_SYMBOLS,
	CLCD_SYMBOLS_BLINK,
	CLCD_ICONS,
	CLCD_ICONS_BLINK,
	CLCD_SIGNALS,
	CLCD_LED_OUTPUTS,
	CLCD_LINE_BLINK,
	CLCD_DOUBLE_HEIGHT,
	CLCD_NUM_LISTS
};

#define CLCD_MAX_LIST_SIZE	160

/* Choices among a few values; each starts as 0 */
enum clcd_setting {
	CLCD_RAW_ENCODING,
	CLCD_SYMBOLS_BLINK_REVERSE,
	CLCD_INDICATOR,
	CLCD_DOUBLE_CURSOR,
	CLCD_LINE_SCROLL,
	CLCD_NUM_SETTINGS
};

/* In the order of the S1D1230x's register */
enum clcd_indicator {
	CLCD_INDICATOR_OFF,
	CLCD_INDICATOR_SLOW,
	CLCD_INDICATOR_FAST,
	CLCD_INDICATOR_ON,
};

/* What only some families have */
#define CLCD_HAS_COMMON_REVERSE		BIT(0)
#define CLCD_HAS_SEGMENT_REVERSE	BIT(1)
#define CLCD_HAS_CELL_MIRROR		BIT(2)	/* segment reverse works within each cell */
#define CLCD_HAS_POWER_OPTIONS		BIT(3)	/* bias, resistors and high power */
#define CLCD_HAS_OPTION_ROMS		BIT(4)
#define CLCD_HAS_TWO_LINE_DUTY		BIT(5)
#define CLCD_HAS_LINE_CONTROL		BIT(6)	/* blink, scroll and height of lines */
#define CLCD_HAS_SYMBOL_BLINK		BIT(7)	/* else the cursor has to do it */
#define CLCD_HAS_REVERSE_BLINK		BIT(8)
#define CLCD_HAS_DOUBLE_CURSOR		BIT(9)
#define CLCD_HAS_LED_OUTPUTS		BIT(10)
#define CLCD_HAS_BANKS			BIT(11)

/**
 * struct clcd_family - a command set
 * @core: timing and contrast
 * @features: CLCD_HAS_* bits
 * @glyph_slots: glyphs that the chip holds
 * @glyph_height: rows in a character cell
 * @glyph_address: where the first glyph is
 * @oscillator_ms: wait between starting the oscillator and the power circuits
 * @power_before_ram: the start sequence fills the RAM while the power settles
 * @system_bits: the argument of the system set command
 * @power_bits: the argument of the power command while the glass is driven
 * @display_option: whether to set the display command's option bit; optional
 * @lines_in_view: a bit for each line that shows; optional
 * @symbol_address: the register that holds a symbol; needed without
 *	CLCD_HAS_SYMBOL_BLINK
 * @write_registers: set the contrast and the family's own registers; called
 *	before the power circuits start, and again when they have settled
 * @write_symbols: set the symbol registers
 * @write_static: set what works in standby, to the wanted state or to all off;
 *	while asleep, only what needs no clock
 */
struct clcd_family {
	struct epson_lcd_family core;
	u16 features;
	u8 glyph_slots;
	u8 glyph_height;
	u8 glyph_address;
	u8 oscillator_ms;
	bool power_before_ram;

	u8 (*system_bits)(const struct clcd *clcd);
	u8 (*power_bits)(const struct clcd *clcd);
	bool (*display_option)(const struct clcd *clcd);
	unsigned long (*lines_in_view)(const struct clcd *clcd);
	u8 (*symbol_address)(const struct clcd *clcd, unsigned int symbol);
	void (*write_registers)(struct clcd *clcd);
	void (*write_symbols)(struct clcd *clcd);
	void (*write_static)(struct clcd *clcd, bool off);
};

/**
 * struct clcd_part - a chip
 * @name: its S1D number
 * @family: its command set
 * @columns: characters in a line
 * @lines: lines that it can drive
 * @symbols: multiplexed symbols
 * @icons: static icons
 * @signal_dots: the bits of a glyph's row that the signal column shows
 * @has_indicator: it has the static indicator
 */
struct clcd_part {
	const char *name;
	const struct clcd_family *family;
	u8 columns;
	u8 lines;
	u8 symbols;
	u8 icons;
	u8 signal_dots;
	bool has_indicator;
};

/**
 * struct clcd_config - what the device tree says
 * @columns: width of the text
 * @rows: height of the text
 * @lines: lines that the chip drives; at least @rows
 * @rom: the characters in the ROM
 * @option_rom: which option ROM to use, from 1
 * @external_resistors: the board sets the ratio
 * @high_power: the power circuits run in high power mode
 */
struct clcd_config {
	u32 columns;
	u32 rows;
	u32 lines;
	struct clcd_rom rom;
	u32 option_rom;
	bool external_resistors;
	bool high_power;
};

/**
 * struct clcd - a character display
 * @lcd: bus, power and lock
 * @part: the chip
 * @family: the chip's command set
 * @config: the board
 * @charlcd: /dev/lcd
 * @reboot_notifier: for epson,keep-picture
 * @draft: the text as written so far
 * @draft_changed: @draft is ahead of @screen, and @show_work is pending
 * @draft_printed: something was printed since the last clear
 * @show_work: copies @draft to @screen, once the writer has had time to finish
 * @screen: the wanted text
 * @lists: the wanted state of each &enum clcd_list
 * @settings: the wanted state of each &enum clcd_setting
 * @layout: @screen as character codes and glyphs
 * @chip: what the chip holds
 * @driving: the power circuits are on and have settled
 * @asleep: the clock has been stopped
 */
struct clcd {
	struct epson_lcd lcd;
	const struct clcd_part *part;
	const struct clcd_family *family;
	struct clcd_config config;

	struct charlcd *charlcd;
	struct notifier_block reboot_notifier;
	struct clcd_screen draft;
	bool draft_changed;
	bool draft_printed;
	struct delayed_work show_work;

	struct clcd_screen screen;
	unsigned long lists[CLCD_NUM_LISTS][BITS_TO_LONGS(CLCD_MAX_LIST_SIZE)];
	u8 settings[CLCD_NUM_SETTINGS];

	struct clcd_layout layout;
	struct clcd_chip chip;
	bool driving;
	bool asleep;
};

static inline struct clcd *to_clcd(struct epson_lcd *lcd)
{
	return container_of(lcd, struct clcd, lcd);
}

static inline struct clcd *dev_to_clcd(struct device *dev)
{
	return to_clcd(dev_get_drvdata(dev));
}

static inline bool clcd_has(const struct clcd *clcd, unsigned int feature)
{
	return clcd->family->features & feature;
}

/* config.c */
int clcd_read_config(struct clcd *clcd);

/* guard.c */
int clcd_guard_reserve(struct device *dev);
int clcd_guard_register(struct charlcd *charlcd);
void clcd_guard_unregister(struct charlcd *charlcd);

/* outputs.c */
unsigned int clcd_list_size(const struct clcd *clcd, enum clcd_list list);
u8 clcd_list_group(const struct clcd *clcd, enum clcd_list list, unsigned int group);
int clcd_add_leds(struct clcd *clcd);

/* parts.c */
extern const struct of_device_id clcd_of_match[];
extern const struct spi_device_id clcd_spi_ids[];

/* s1d12200.c, s1d12300.c and s1d12400.c */
extern const struct clcd_family clcd_s1d12200_family;
extern const struct clcd_family clcd_s1d12205_family;
extern const struct clcd_family clcd_s1d12300_family;
extern const struct clcd_family clcd_s1d12400_family;

/* sysfs.c */
extern const struct attribute_group clcd_group;

/* text.c */
void clcd_text_init(struct clcd *clcd);
int clcd_text_register(struct clcd *clcd);
void clcd_text_flush(struct clcd *clcd);
void clcd_text_farewell(struct clcd *clcd);

/* update.c */
extern const struct epson_lcd_ops clcd_ops;
u8 clcd_power_circuits(const struct clcd *clcd);

#endif
