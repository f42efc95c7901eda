// SPDX-License-Identifier: GPL-2.0-only
/*
 * Symbols, static icons, the indicator, the signal column and LED outputs,
 * through sysfs and as Linux LEDs.
 */
#include "cases.h"

static void set_list(struct lcd *lcd, const char *file, const char *list)
{
	attr_write(lcd->board, file, "%s\n", list);
	check_str(attr_read(lcd->board, file), list);
}

static void check_refuses(struct lcd *lcd, const char *file, const char *value)
{
	char *before = attr_read(lcd->board, file);

	check_eq(attr_try_write(lcd->board, file, "%s", value), -EINVAL);
	check_str(attr_read(lcd->board, file), before);
}

static void has_the_files_of_its_part(const void *board)
{
	struct lcd *lcd = lcd_attach(board);
	const struct part *part = lcd->part;
	const struct {
		const char *name;
		bool exists;
	} files[] = {
		{ "symbols", true },
		{ "symbols_blink", true },
		{ "symbols_blink_mode", part->family == S1D12400 },
		{ "icons", part->icons },
		{ "icons_blink", part->icons },
		{ "icon_count", part->icons },
		{ "indicator", part->indicator },
		{ "signals", part->signal_dots },
		{ "signal_count", part->signal_dots },
		{ "led_outputs", part->family == S1D12205 },
		{ "double_cursor", part->family == S1D12300 },
		{ "line_blink", part->family == S1D12400 },
		{ "line_scroll", part->family == S1D12400 },
		{ "double_height", part->family == S1D12400 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		if (attr_exists(lcd->board, files[i].name) != files[i].exists)
			fail("%s should%s exist", files[i].name, files[i].exists ? "" : " not");
}

/*
 * Lights the outputs whose number has a given bit set, for each bit: any two
 * outputs then differ in some round, so none can pass for another.
 */
static void check_each_output(struct lcd *lcd, const char *file, enum sim_output kind,
			      unsigned int count)
{
	for (unsigned int run = 1; run < count; run *= 2) {
		char *list = "";

		for (unsigned int first = run; first < count; first += 2 * run) {
			unsigned int last = first + run < count ? first + run - 1 : count - 1;

			list = format("%s%s%u", list, *list ? "," : "", first);
			if (last > first)
				list = format("%s-%u", list, last);
		}
		set_list(lcd, file, list);
		expect_outputs(lcd, kind, SIM_ON, list);
	}

	set_list(lcd, file, "0");
	check_refuses(lcd, file, format("1,%u", count));
	check_refuses(lcd, file, "first");
	expect_outputs(lcd, kind, SIM_ON, "0");
	set_list(lcd, file, "");
	expect_outputs(lcd, kind, SIM_ON, "");
}

static void lights_symbols_and_icons(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	lcd_send(lcd, "text" ESC_L "C");
	check_eq(attr_number(lcd->board, "symbol_count"), lcd->part->symbols);
	check_each_output(lcd, "symbols", SIM_SYMBOL, lcd->part->symbols);
	if (lcd->part->icons) {
		check_eq(attr_number(lcd->board, "icon_count"), lcd->part->icons);
		check_each_output(lcd, "icons", SIM_ICON, lcd->part->icons);
	}
	if (lcd->part->family == S1D12205)
		check_each_output(lcd, "led_outputs", SIM_LED, 2);
	expect_cursor(lcd, "text", CURSOR_STEADY, 4, 0);
}

static void blinks_groups_of_symbols(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	set_list(lcd, "symbols", "0,5-6,119");
	attr_write(lcd->board, "symbols_blink", "7,115");
	expect_outputs(lcd, SIM_SYMBOL, SIM_BLINK, "5-6,119");
	expect_outputs(lcd, SIM_SYMBOL, SIM_ON, "0");

	if (lcd->part->family == S1D12400) {
		check_refuses(lcd, "symbols_blink_mode", "fast");
		attr_write(lcd->board, "symbols_blink_mode", "reverse");
		expect_outputs(lcd, SIM_SYMBOL, SIM_BLINK, "5-9,115-119");
	}

	set_list(lcd, "symbols_blink", "");
	expect_outputs(lcd, SIM_SYMBOL, SIM_ON, "0,5-6,119");
}

static void blinks_symbols_by_the_cursor(const void *board)
{
	struct lcd *lcd = lcd_plug(board);
	unsigned int half = lcd->part->symbols / 2;
	const char *group = "5-9";

	if (lcd->part->family == S1D12300)
		group = format("6-7,%u-%u", half + 6, half + 7);

	set_list(lcd, "symbols", group);
	attr_write(lcd->board, "symbols_blink", "7");
	check_refuses(lcd, "symbols_blink", "0,7");
	lcd_send(lcd, "text");
	expect_outputs(lcd, SIM_SYMBOL, SIM_BLINK, group);
	expect_text(lcd, "text");

	lcd_send(lcd, ESC_L "C");
	expect_cursor(lcd, "text", CURSOR_STEADY, 4, 0);
	expect_outputs(lcd, SIM_SYMBOL, SIM_ON, group);
}

static void keeps_icons_in_standby(const void *board)
{
	struct lcd *lcd = lcd_plug(board);

	set_list(lcd, "icons", "0,4");
	set_list(lcd, "icons_blink", "3-4");
	lcd_send(lcd, "text" ESC_L "d");
	expect_dark(lcd);
	board_wait_register(lcd->board, "sleep", 1);
	board_wait_register(lcd->board, "power", 0);
	expect_outputs(lcd, SIM_ICON, SIM_ON, "0");
	expect_outputs(lcd, SIM_ICON, SIM_BLINK, "4");

	/* From standby down to sleep, and up again. */
	set_list(lcd, "icons", "");
	board_wait_register(lcd->board, "oscillator", 0);
	set_list(lcd, "icons", "2");
	expect_outputs(lcd, SIM_ICON, SIM_ON, "2");
	check(!glass_read(lcd->board)->lit);

	lcd_send(lcd, ESC_L "D");
	expect_text(lcd, "text");
	expect_outputs(lcd, SIM_ICON, SIM_ON, "2");
}

static void shows_the_indicator_in_standby(const void *board)
{
	static const char *const modes[] = {
		[SIM_OFF] = "off", [SIM_ON] = "on", [SIM_BLINK] = "slow", [SIM_BLINK_FAST] = "fast",
	};
	struct lcd *lcd = lcd_plug(board);

	lcd_send(lcd, "text" ESC_L "d");
	board_wait_register(lcd->board, "oscillator", 0);
	for (int state = SIM_BLINK_FAST; state >= SIM_OFF; state--) {
		set_list(lcd, "indicator", modes[state]);
		glass_wait_output(lcd->board, SIM_INDICATOR, 0, state);
	}
	board_wait_register(lcd->board, "oscillator", 0);
	check_refuses(lcd, "indicator", "medium");

	lcd_send(lcd, ESC_L "D");
	expect_text(lcd, "text");
}

static void lights_the_signal_column(const void *board)
{
	struct lcd *lcd = lcd_plug(board);
	u8 want[SIM_MAX_OUTPUTS] = { };
	unsigned int count = 0;
	char *list = "";

	for (unsigned int y = 0; y < lcd->rows * lcd->cell_height; y++) {
		for (unsigned int x = 0; x < SIM_FONT_WIDTH; x++) {
			if (!(lcd->part->signal_dots & BIT(SIM_FONT_WIDTH - 1 - x)))
				continue;
			if (random_below(2)) {
				want[sim_signal_index(y / lcd->cell_height, y % lcd->cell_height,
						      x)] = SIM_ON;
				list = format("%s%s%u", list, *list ? "," : "", count);
			}
			count++;
		}
	}

	check_eq(attr_number(lcd->board, "signal_count"), count);
	attr_write(lcd->board, "signals", "%s", list);
	check_refuses(lcd, "signals", format("%u", count));
	lcd_send(lcd, "0123456789abcdef");
	expect_text(lcd, "0123456789ab");
	board_settle(lcd->board);
	check(!memcmp(glass_read(lcd->board)->outputs[SIM_SIGNAL], want, sizeof(want)));

	set_list(lcd, "signals", "");
	expect_outputs(lcd, SIM_SIGNAL, SIM_ON, "");
}

static void gives_signals_a_slot_first(const void *board)
{
	struct lcd *lcd = lcd_plug(board);
	u8 dots[SIM_CELL_MAX_HEIGHT];
	unsigned int displaced = 0;

	for (unsigned int glyph = 0; glyph < lcd->slots; glyph++) {
		lcd_define(lcd, glyph);
		lcd_send_glyph(lcd, glyph);
	}
	expect_text(lcd, "\x10\x11\x12\x13");

	set_list(lcd, "signals", "0");
	expect_outputs(lcd, SIM_SIGNAL, SIM_ON, "0");
	board_settle(lcd->board);
	for (unsigned int glyph = 0; glyph < lcd->slots; glyph++) {
		picture_get(lcd, glass_image(lcd->board), glyph, 0, dots);
		displaced += !!memcmp(dots, lcd->glyphs[glyph], lcd->cell_height);
	}
	check_eq(displaced, 1);

	set_list(lcd, "signals", "");
	expect_text(lcd, "\x10\x11\x12\x13");
}

static const struct led {
	const char *board;
	const char *label;
	const char *file;
	enum sim_output kind;
	unsigned int index;
} leds[] = {
	{ "leds-s1d12205", "symbol", "symbols", SIM_SYMBOL, 61 },
	{ "leds-s1d12205", "icon", "icons", SIM_ICON, 7 },
	{ "leds-s1d12205", "signal", "signals", SIM_SIGNAL, 1 },
	{ "leds-s1d12205", "led", "led_outputs", SIM_LED, 1 },
	{ "leds-s1d12300", "indicator", NULL, SIM_INDICATOR, 0 },
	{ "leds-s1d12400", "symbol", "symbols", SIM_SYMBOL, 159 },
	{ "leds-s1d12400", "icon", "icons", SIM_ICON, 9 },
};

static void is_a_linux_led(const void *arg)
{
	const struct led *led = arg;
	struct lcd *lcd = lcd_plug(led->board);
	char *folder = format("/sys/class/leds/%s", led->label);
	char *index = format("%u", led->index);

	lcd_send(lcd, led->kind == SIM_INDICATOR ? ESC_L "d" : "text");
	file_write(format("%s/brightness", folder), "1");
	expect_outputs(lcd, led->kind, SIM_ON, index);
	if (led->file)
		check_str(attr_read(lcd->board, led->file), index);
	file_write(format("%s/brightness", folder), "0");
	expect_outputs(lcd, led->kind, SIM_ON, "");

	/* A trigger sets the LED from a timer, and is still running at the unplug. */
	file_write(format("%s/trigger", folder), "heartbeat");
	for (unsigned int beat = 0; beat < 2; beat++) {
		glass_wait_output(lcd->board, led->kind, led->index, SIM_ON);
		glass_wait_output(lcd->board, led->kind, led->index, SIM_OFF);
	}
	if (led->kind != SIM_INDICATOR)
		expect_text(lcd, "text");
}

void output_cases(void)
{
	lcd_each(EVERY_PART, has_the_files_of_its_part, "sysfs has the part's features only");
	lcd_each(EVERY_PART, lights_symbols_and_icons, "each symbol, icon and LED output lights");
	lcd_each("spi-s1d12205 spi-s1d12400", blinks_groups_of_symbols, "symbols blink by groups");
	lcd_each("spi-s1d12200 spi-s1d12300 spi-s1d12303 spi-s1d12305",
		 blinks_symbols_by_the_cursor, "one group of symbols blinks under the cursor");
	lcd_each("spi-s1d12200 spi-s1d12205 spi-s1d12400", keeps_icons_in_standby,
		 "static icons show in standby");
	lcd_each("spi-s1d12300 spi-s1d12303", shows_the_indicator_in_standby,
		 "the indicator shows in standby");
	lcd_each("spi-s1d12200 spi-s1d12201 spi-s1d12210 spi-s1d12205 spi-s1d12300 spi-s1d12304",
		 lights_the_signal_column, "each dot of the signal column lights");
	lcd_each("spi-s1d12302 spi-s1d12305", gives_signals_a_slot_first,
		 "the signal column comes before user glyphs");

	for (size_t i = 0; i < ARRAY_SIZE(leds); i++)
		tap_case(is_a_linux_led, &leds[i], "%s: the %s is an LED that takes a trigger",
			 leds[i].board, leds[i].label);
}
