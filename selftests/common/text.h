/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the character suites share: the parts as their manuals describe them,
 * a program's view of /dev/lcd, and pictures of what the glass should show.
 */
#ifndef SUITES_TEXT_H
#define SUITES_TEXT_H

#include "lcdtest.h"
#include "../../tools/dev/sim/character/layout.h"

/* The start of charlcd's own escapes */
#define ESC_L		"\033[L"
#define HOME		"\033[H"

#define USER_GLYPHS	8

/* In an expected text, the bytes from here stand for the user's glyphs. */
#define SHOWN_GLYPH	0x10

enum family {
	S1D12200,
	S1D12205,
	S1D12300,
	S1D12400,
};

struct part {
	const char *name;
	enum family family;
	unsigned int columns;
	unsigned int rows;
	unsigned int symbols;
	unsigned int icons;
	u8 signal_dots;
	bool indicator;
};

struct lcd {
	struct board *board;
	const struct part *part;
	int fd;
	unsigned int columns;
	unsigned int rows;
	unsigned int cell_height;
	unsigned int slots;
	unsigned int max_contrast;
	u8 glyphs[USER_GLYPHS][SIM_CELL_MAX_HEIGHT];
};

enum cursor {
	CURSOR_HIDDEN,
	CURSOR_STEADY,
	CURSOR_BLINKING,
};

/* text-lcd.c */
struct lcd *lcd_attach(const char *board);
struct lcd *lcd_plug(const char *board);
void lcd_write(struct lcd *lcd, const void *bytes, size_t count);
void lcd_send(struct lcd *lcd, const char *text);
void lcd_send_glyph(struct lcd *lcd, u8 glyph);
void lcd_define(struct lcd *lcd, unsigned int glyph);
void lcd_wait(void);
void lcd_each(const char *boards, void (*run)(const void *board), const char *name);

/* text-picture.c */
struct image *picture_new(const struct lcd *lcd);
struct image *picture_of(const struct lcd *lcd, const char *text);
void picture_put(const struct lcd *lcd, struct image *picture, unsigned int column,
		 unsigned int row, const u8 *dots);
void picture_get(const struct lcd *lcd, const struct image *picture, unsigned int column,
		 unsigned int row, u8 *dots);
void picture_reverse(const struct lcd *lcd, struct image *picture, unsigned int column,
		     unsigned int row);
void picture_cursor(const struct lcd *lcd, struct image *picture, unsigned int column,
		    unsigned int row);
void picture_double(const struct lcd *lcd, struct image *picture, unsigned int row);
void rom_dots(u8 code, u8 *dots);
void expect_picture(struct lcd *lcd, const struct image *steady, const struct image *blinked);
void expect_text(struct lcd *lcd, const char *text);
void expect_dark(struct lcd *lcd);
void expect_cursor(struct lcd *lcd, const char *text, enum cursor cursor, unsigned int column,
		   unsigned int row);
void expect_outputs(struct lcd *lcd, enum sim_output kind, enum sim_output_state state,
		    const char *list);

/* text-noise.c */
void lcd_survive_noise(const char *board, size_t bytes);

#endif
