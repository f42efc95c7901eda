/* SPDX-License-Identifier: GPL-2.0-only */
/* Text from bytes to cells: decoding, layout and fonts. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <stdio.h>
#include <uchar.h>

#include "picture.h"

/* Unicode code points, each line ended by '\n' alone. The owner frees the characters. */
struct text {
	char32_t *characters;
	size_t length;
};

/* A screenful of printable characters. The owner frees the cells. */
struct page {
	int columns;
	int rows;
	char32_t *cells;
	size_t rows_left_out;
};

struct layout {
	bool wrap;	/* else long lines are cut */
	bool tail;	/* keep the last rows, not the first */
};

static inline char32_t *page_at(const struct page *page, int column, int row)
{
	return &page->cells[row * page->columns + column];
}

/* encoding.c */
const char *text_marked_encoding(const struct input *input);
struct text text_decode(const struct input *input, const char *encoding);
void put_utf8(FILE *file, char32_t character);

/* normalize.c */
void text_normalize(struct text *text);

/* layout.c */
struct page page_new(int columns, int rows);
void page_lay_out(struct page *page, const struct text *text, struct layout layout);

/* font.c */
struct font_mapping {
	char32_t character;
	uint32_t glyph;
};

struct font {
	int width;
	int height;
	uint32_t glyph_count;
	uint32_t glyph_size;
	const uint8_t *glyphs;
	struct font_mapping *mappings;
	size_t mapping_count;
	uint8_t *file_data;
};

struct font font_load(const char *name);
void font_draw_page(const struct font *font, const struct page *page, struct picture *picture);
void font_free(struct font *font);

#endif
