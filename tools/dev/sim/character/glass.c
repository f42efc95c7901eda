// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a character controller's RAM, through the module's wiring, to the glass.
 *
 * Glass that is wired in reverse starts at the chip's last segment or last
 * scanned common, so it looks right when the chip's direction bit is set.
 */
#include "controller.h"

#define DRIVEN	255

static bool is_upside_down(const struct sim_chip *chip)
{
	return text_state(chip)->mode.common_reverse != chip->wiring.common_reverse;
}

static bool is_mirrored(const struct sim_chip *chip)
{
	const struct text_mode *mode = &text_state(chip)->mode;

	return (mode->line_mirror || mode->cell_mirror) != chip->wiring.segment_reverse;
}

/* Finds what a row of the glass shows. Returns false if it is not scanned. */
static bool scan_of_row(const struct sim_chip *chip, unsigned int row, struct text_scan *result)
{
	const struct text_mode *mode = &text_state(chip)->mode;
	struct text_scan scan[SIM_MAX_ROWS];
	unsigned int i;

	if (row >= mode->lines)
		return false;

	for (i = 0; i < mode->lines; i++)
		scan[i] = (struct text_scan){ .line = i, .size = TEXT_NORMAL };
	if (text_family(chip)->scan)
		text_family(chip)->scan(mode, scan);

	*result = scan[is_upside_down(chip) ? mode->lines - 1 - row : row];

	return true;
}

static unsigned int line_location(const struct text_scan *scan)
{
	return TEXT_FIRST_LINE + scan->line * TEXT_LINE_SIZE;
}

static unsigned int cell_location(const struct sim_chip *chip, const struct text_scan *scan,
				  unsigned int column)
{
	if (text_state(chip)->mode.line_mirror != chip->wiring.segment_reverse)
		column = text_part(chip)->columns - 1 - column;

	return line_location(scan) + column;
}

static int glyph_location(const struct sim_chip *chip, u8 code)
{
	const struct text_family *family = text_family(chip);

	if (!text_state(chip)->mode.user_glyphs || code >= family->glyphs)
		return TEXT_NOWHERE;

	return family->glyph_base + code * TEXT_GLYPH_SIZE;
}

static bool has_cursor(const struct text_state *state, unsigned int location)
{
	if (!state->mode.cursor)
		return false;

	return location == state->location ||
	       (state->mode.double_cursor && location == state->location + 1U);
}

/* Cells with an eighth row have an underline cursor; the others a reversed cell. */
static bool is_reversed(const struct sim_chip *chip, unsigned int location, unsigned int row,
			bool blinked)
{
	const struct text_state *state = text_state(chip);
	unsigned int line = (location - TEXT_FIRST_LINE) / TEXT_LINE_SIZE;
	bool reversed = blinked && state->mode.blinking_lines & BIT(line);

	if (!has_cursor(state, location))
		return reversed;
	if (state->mode.blink)
		return blinked;
	if (text_family(chip)->cell_height == SIM_FONT_HEIGHT)
		return true;

	return reversed != (row == SIM_FONT_HEIGHT);
}

/* Returns the dots that row @y of the glass's cell shows, as the chip drives them. */
static u8 cell_dots(const struct sim_chip *chip, const struct text_scan *scan,
		    unsigned int location, unsigned int y, bool blinked)
{
	const struct text_state *state = text_state(chip);
	unsigned int height = text_family(chip)->cell_height;
	unsigned int row = is_upside_down(chip) ? height - 1 - y : y;
	u8 code = state->ram[location];
	int glyph = glyph_location(chip, code);
	u8 dots;

	if (scan->size != TEXT_NORMAL)
		row = (scan->size == TEXT_LOWER_HALF ? height + row : row) / 2;

	if (glyph == TEXT_NOWHERE)
		dots = sim_rom_row(code - state->rom_shift, state->mode.option_rom, row);
	else
		dots = state->ram[glyph + row];

	return (is_reversed(chip, location, row, blinked) ? ~dots : dots) & SIM_FONT_ROW_MASK;
}

static void render_cell(const struct sim_chip *chip, struct sim_frame *frame,
			const struct text_scan *scan, unsigned int row, unsigned int column,
			bool blinked)
{
	unsigned int height = text_family(chip)->cell_height;
	unsigned int location = cell_location(chip, scan, column);
	u8 *pixels = frame->pixels + row * (height + 1) * frame->width + column * SIM_CELL_PITCH;
	u16 cell = text_state(chip)->ram[location];
	bool mirrored = is_mirrored(chip);
	unsigned int x, y;

	if (glyph_location(chip, cell) != TEXT_NOWHERE)
		cell |= SIM_CELL_GLYPH;
	if (mirrored || is_upside_down(chip))
		cell |= SIM_CELL_TURNED;
	frame->cells[row][column] = cell;

	for (y = 0; y < height; y++, pixels += frame->width) {
		u8 dots = cell_dots(chip, scan, location, y, blinked);

		for (x = 0; dots; x++, dots >>= 1)
			if (dots & 1)
				pixels[mirrored ? x : SIM_FONT_WIDTH - 1 - x] = DRIVEN;
	}
}

/* Sets five outputs from D4..D0. One that is not @shown stays off. */
void text_show_five(u8 *outputs, u8 shown, u8 blinking)
{
	u8 bit;

	for (bit = BIT(SIM_FONT_WIDTH - 1); bit; bit >>= 1, outputs++)
		if (shown & bit)
			*outputs = blinking & bit ? SIM_BLINK : SIM_ON;
}

static void render_signal(const struct sim_chip *chip, struct sim_frame *frame,
			  const struct text_scan *scan, unsigned int row)
{
	unsigned int location = line_location(scan) + TEXT_SIGNAL_COLUMN;
	u8 wired = text_part(chip)->signal_dots;
	unsigned int y;

	for (y = 0; wired && y < text_family(chip)->cell_height; y++) {
		u8 one = cell_dots(chip, scan, location, y, false);
		u8 other = cell_dots(chip, scan, location, y, true);

		text_show_five(&frame->outputs[SIM_SIGNAL][sim_signal_index(row, y, 0)],
			       (one | other) & wired, one ^ other);
	}
}

static void render_icons(const struct sim_chip *chip, struct sim_frame *frame)
{
	const struct text_family *family = text_family(chip);
	const u8 *ram = text_state(chip)->ram;
	unsigned int i;

	for (i = 0; i < text_part(chip)->icons / SIM_FONT_WIDTH; i++)
		text_show_five(&frame->outputs[SIM_ICON][i * SIM_FONT_WIDTH],
			       ram[family->icon_show[i]], ram[family->icon_blink[i]]);
}

void text_render(const struct sim_chip *chip, struct sim_frame *frame, bool blinked)
{
	const struct text_family *family = text_family(chip);
	struct sim_drive drive = text_drive(chip);
	unsigned int row, column;
	struct text_scan scan;

	frame->columns = chip->wiring.columns;
	frame->rows = chip->wiring.rows;
	frame->width = frame->columns * SIM_CELL_PITCH - 1;
	frame->height = frame->rows * (family->cell_height + 1) - 1;
	frame->lit = text_lit(chip);
	memset(frame->pixels, 0, frame->width * frame->height);
	for (row = 0; row < frame->rows; row++)
		for (column = 0; column < frame->columns; column++)
			frame->cells[row][column] = SIM_CELL_DARK;

	if (!chip->powered || chip->in_reset)
		return;

	if (text_has_drive(chip))
		frame->drive = SIM_FULL_DRIVE * (text_contrast(chip) + 1) /
			       (text_max_contrast(chip) + 1);
	if (text_has_clock(chip))
		render_icons(chip, frame);
	family->outputs(chip, frame);

	for (row = 0; frame->lit && row < frame->rows && scan_of_row(chip, row, &scan); row++) {
		for (column = 0; column < frame->columns; column++)
			render_cell(chip, frame, &scan, row, column, blinked);
		render_signal(chip, frame, &scan, row);
	}
	sim_apply_need(chip, &drive, frame);
}

/* Returns the location of a symbol register, or TEXT_NOWHERE past the last. */
int text_symbol_location(const struct sim_chip *chip, unsigned int index)
{
	const struct text_family *family = text_family(chip);
	unsigned int count = text_part(chip)->symbol_registers;
	unsigned int row = index / count;

	if (row >= ARRAY_SIZE(family->symbol_rows) || family->symbol_rows[row] == TEXT_NOWHERE)
		return TEXT_NOWHERE;

	return family->symbol_rows[row] + index % count;
}

static int junk_in_cell(const struct sim_chip *chip, unsigned int location)
{
	const struct text_state *state = text_state(chip);
	int glyph = glyph_location(chip, state->ram[location]);
	unsigned int y;

	if (!state->written[location])
		return location;

	for (y = 0; glyph != TEXT_NOWHERE && y < text_family(chip)->cell_height; y++)
		if (!state->written[glyph + y])
			return glyph + y;

	return TEXT_NOWHERE;
}

/* Returns a location that is in view and was never written, or TEXT_NOWHERE. */
int text_first_junk(const struct sim_chip *chip)
{
	const struct text_family *family = text_family(chip);
	unsigned int row, column, i;
	struct text_scan scan;
	int junk;

	for (row = 0; row < chip->wiring.rows && scan_of_row(chip, row, &scan); row++) {
		for (column = 0; column < chip->wiring.columns; column++) {
			junk = junk_in_cell(chip, cell_location(chip, &scan, column));
			if (junk != TEXT_NOWHERE)
				return junk;
		}

		junk = junk_in_cell(chip, line_location(&scan) + TEXT_SIGNAL_COLUMN);
		if (text_part(chip)->signal_dots && junk != TEXT_NOWHERE)
			return junk;
	}

	for (i = 0; (junk = text_symbol_location(chip, i)) != TEXT_NOWHERE; i++)
		if (!text_state(chip)->written[junk])
			return junk;

	for (i = 0; family->symbol_signals && i < ARRAY_SIZE(family->symbol_rows); i++) {
		junk = family->symbol_rows[i] + TEXT_SIGNAL_COLUMN;
		if (!text_state(chip)->written[junk])
			return junk;
	}

	return TEXT_NOWHERE;
}
