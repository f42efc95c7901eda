// SPDX-License-Identifier: GPL-2.0-only
/*
 * Random bytes and escapes into /dev/lcd.
 */
#include "text.h"

#define CHUNK_SIZE	2048
#define PIECE_SIZE	32
#define LOOKS		32

static unsigned long long random_position(void)
{
	static const unsigned long long edges[] = {
		0x7f, 0x80, 0xff, 0x100, 0x7fffffff, 0xffffffff, 0x100000000,
	};

	return random_below(4) ? random_below(48) : edges[random_below(ARRAY_SIZE(edges))];
}

/* Random bytes alone would seldom make an escape, so most pieces are made to. */
static size_t random_piece(char *piece)
{
	static const char letters[] = "DdCcBb+-*fFnNlrLRkIGxy";
	static const char *const others[] = {
		"\f", "\n", "\r", "\b", "\t", HOME, "\033[2J", "\033", "°", "ä", "é",
		"→", "€", "\xf0\x9f\x98\x80", "\xef\xbb\xbf", "\xe2\x82",
		ESC_L "x18446744073709551615;", ESC_L "y18446744073709551615;",
	};
	size_t length = 1 + random_below(PIECE_SIZE / 2);

	switch (random_below(8)) {
	case 0:
		return sprintf(piece, ESC_L "%c", letters[random_below(strlen(letters))]);
	case 1:
		return sprintf(piece, ESC_L "x%lluy%llu;", random_position(), random_position());
	case 2:
		return sprintf(piece, ESC_L "G%c%x%x;", '/' + random_below(11), random_u32(),
			       random_u32());
	case 3:
	case 4:
		return sprintf(piece, "%s", others[random_below(ARRAY_SIZE(others))]);
	case 5:
		*piece = random_below(USER_GLYPHS);
		return 1;
	default:
		for (size_t i = 0; i < length; i++)
			piece[i] = random_u32();
		return length;
	}
}

static void check_only_text_changed(struct lcd *lcd, long contrast)
{
	static const struct sim_frame nothing;
	struct sim_frame *frame = glass_read(lcd->board);

	check_eq(board_register(lcd->board, "contrast"), contrast);
	check(!memcmp(frame->outputs, nothing.outputs, sizeof(nothing.outputs)));
	free(frame);
}

/* No symbol, icon, signal, LED or register may be touched, and the display must still work. */
void lcd_survive_noise(const char *board, size_t bytes)
{
	struct lcd *lcd = lcd_plug(board);
	char chunk[CHUNK_SIZE + 2 * PIECE_SIZE];
	long contrast;

	expect_text(lcd, "");
	contrast = board_register(lcd->board, "contrast");

	for (size_t sent = 0, length; sent < bytes; sent += length) {
		size_t wanted = 1 + random_below(CHUNK_SIZE);

		for (length = 0; length < wanted;)
			length += random_piece(chunk + length);
		lcd_write(lcd, chunk, length);
		if (!random_below(16))
			attr_write(lcd->board, "encoding", random_below(2) ? "raw" : "utf-8");
		if (random_below(bytes / LOOKS) < length) {
			board_settle(lcd->board);
			check_only_text_changed(lcd, contrast);
		}
	}

	lcd_send(lcd, "\n" ESC_L "I" ESC_L "c" ESC_L "bStill here");
	expect_text(lcd, "Still here");
	check_only_text_changed(lcd, contrast);
}
