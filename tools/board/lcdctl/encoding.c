// SPDX-License-Identifier: GPL-2.0-only
/* Finds out how a text is encoded, and decodes it through iconv. */
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "text.h"

#define LAST_CODE_POINT	0x10ffff
/* Latin-1, plus the quotes and the euro sign that Windows puts in its unused codes */
#define LEGACY_ENCODING	"WINDOWS-1252"

/* The longer marks come first: that of UTF-32LE starts like that of UTF-16LE. */
static const struct {
	const char *encoding;
	const char *bytes;
	size_t size;
} byte_order_marks[] = {
	{ "UTF-32LE", "\xff\xfe\0\0", 4 },
	{ "UTF-32BE", "\0\0\xfe\xff", 4 },
	{ "UTF-8", "\xef\xbb\xbf", 3 },
	{ "UTF-16LE", "\xff\xfe", 2 },
	{ "UTF-16BE", "\xfe\xff", 2 },
};

/* Decodes as far as the input is valid, and returns how many bytes that was. */
static size_t convert(const struct input *input, const char *encoding, struct text *text)
{
	/* A few encodings make two characters of one byte. */
	size_t capacity = 2 * input->size + 1;
	size_t out_left = capacity * sizeof(char32_t);
	iconv_t converter = iconv_open("WCHAR_T", encoding);
	char *in = (char *)input->data;
	size_t in_left = input->size;
	char *out;

	if (converter == (iconv_t)-1)
		fail(STATUS_USAGE, "unknown encoding '%s'; 'iconv --list' names them", encoding);

	text->characters = resize(text->characters, capacity, sizeof(char32_t));
	out = (char *)text->characters;
	iconv(converter, &in, &in_left, &out, &out_left);
	iconv(converter, NULL, NULL, &out, &out_left);
	iconv_close(converter);

	text->length = capacity - out_left / sizeof(char32_t);
	return input->size - in_left;
}

const char *text_marked_encoding(const struct input *input)
{
	for (size_t i = 0; i < ARRAY_SIZE(byte_order_marks); i++)
		if (input->size >= byte_order_marks[i].size &&
		    !memcmp(input->data, byte_order_marks[i].bytes, byte_order_marks[i].size))
			return byte_order_marks[i].encoding;
	return NULL;
}

/* Spaces, digits and Latin letters give UTF-16 away: zeros fill one half of most pairs. */
static const char *unmarked_utf16(const struct input *input)
{
	size_t zeros[2] = { };

	/* A last zero by itself ends a C string. */
	if (input->size % 2 || !input->size || !memchr(input->data, 0, input->size - 1))
		return NULL;

	for (size_t i = 0; i < input->size; i++)
		zeros[i % 2] += !input->data[i];

	if (zeros[1] >= input->size / 16 && zeros[1] > 8 * zeros[0])
		return "UTF-16LE";
	if (zeros[0] >= input->size / 16 && zeros[0] > 8 * zeros[1])
		return "UTF-16BE";
	return NULL;
}

/* Latin-1 text hardly ever has a pair like this; damaged UTF-8 does. */
static bool has_utf8_sequence(const struct input *input)
{
	for (size_t i = 0; i + 1 < input->size; i++) {
		uint8_t lead = input->data[i];
		size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
		size_t valid = 1;

		if (lead < 0xc2 || lead > 0xf4)
			continue;
		while (valid < length && i + valid < input->size &&
		       (input->data[i + valid] & 0xc0) == 0x80)
			valid++;
		if (valid == length)
			return true;
	}
	return false;
}

static size_t count_lines(const struct text *text)
{
	size_t lines = 1;

	for (size_t i = 0; i < text->length; i++)
		lines += text->characters[i] == '\n';
	return lines;
}

static void refuse_binary(const struct input *input, struct text *text)
{
	/* Strings in the device tree, such as the board's model, end with a NUL. */
	if (text->length > 1 && !text->characters[text->length - 1])
		text->length--;

	for (size_t i = 0; i < text->length; i++)
		if (!text->characters[i] || text->characters[i] > LAST_CODE_POINT)
			fail(STATUS_BAD_INPUT, "%s is not text: it holds the code U+%04X",
			     input->name, text->characters[i]);
}

/* With no @encoding, goes by the byte-order mark or else by the content. */
struct text text_decode(const struct input *input, const char *encoding)
{
	struct text text = { };
	bool guessed_legacy;
	size_t valid;

	if (!encoding)
		encoding = text_marked_encoding(input);
	if (!encoding)
		encoding = unmarked_utf16(input);
	if (!encoding && input->size && memchr(input->data, 0, input->size - 1))
		fail(STATUS_BAD_INPUT, "%s is not text: it holds NUL bytes", input->name);

	valid = convert(input, encoding ?: "UTF-8", &text);
	guessed_legacy = valid < input->size && !encoding && !has_utf8_sequence(input);
	if (guessed_legacy) {
		encoding = LEGACY_ENCODING;
		valid = convert(input, encoding, &text);
	}

	if (valid < input->size)
		fail(STATUS_BAD_INPUT,
		     "%s, line %zu: byte 0x%02x is not valid %s; --encoding can name another",
		     input->name, count_lines(&text), input->data[valid], encoding ?: "UTF-8");
	refuse_binary(input, &text);
	if (guessed_legacy)
		warning("%s is not UTF-8 and was read as Latin-1; --encoding can name another",
			input->name);

	text_normalize(&text);
	return text;
}

void put_utf8(FILE *file, char32_t character)
{
	static const uint8_t leads[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	int trailing = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);

	fputc(leads[trailing] | character >> 6 * trailing, file);
	while (trailing--)
		fputc(0x80 | (character >> 6 * trailing & 0x3f), file);
}
