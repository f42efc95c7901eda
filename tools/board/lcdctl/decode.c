// SPDX-License-Identifier: GPL-2.0-only
/* Tells a picture's type by its content, and holds the limits for all decoders. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "decode.h"
#include "text.h"

#define MAX_FILE_SIZE	(128 * MIB)
#define MAX_SIDE	32768
#define MAX_MEGAPIXELS	120

struct file_type {
	const char *name;
	const char *magic;
	size_t magic_offset;
	void (*decode)(struct decoding *decoding);
	const char *package;	/* that provides the decoder */
};

/* The build leaves out a decoder whose library is missing. */
#pragma weak decode_jpeg
#pragma weak decode_png
#pragma weak decode_pnm

static const struct file_type file_types[] = {
	{ "PNG", "\x89PNG", 0, decode_png, "libpng-dev" },
	{ "JPEG", "\xff\xd8\xff", 0, decode_jpeg, "libjpeg-dev" },
	{ "PNM", "P1", 0, decode_pnm, "libnetpbm-dev" },
	{ "PNM", "P2", 0, decode_pnm, "libnetpbm-dev" },
	{ "PNM", "P3", 0, decode_pnm, "libnetpbm-dev" },
	{ "PNM", "P4", 0, decode_pnm, "libnetpbm-dev" },
	{ "PNM", "P5", 0, decode_pnm, "libnetpbm-dev" },
	{ "PNM", "P6", 0, decode_pnm, "libnetpbm-dev" },
	{ "PAM", "P7", 0, decode_pnm, "libnetpbm-dev" },
	/* Known only so that the refusal can name them */
	{ .name = "BMP", .magic = "BM" },
	{ .name = "GIF", .magic = "GIF8" },
	{ .name = "HEIF or AVIF", .magic = "ftyp", .magic_offset = 4 },
	{ .name = "PDF", .magic = "%PDF" },
	{ .name = "SVG", .magic = "<svg" },
	{ .name = "SVG or XML", .magic = "<?xml" },
	{ .name = "TIFF", .magic = "II*" },
	{ .name = "WebP", .magic = "WEBP", .magic_offset = 8 },
};

void decode_check_size(const struct decoding *decoding, unsigned long width, unsigned long height)
{
	if (!width || !height || width > MAX_SIDE || height > MAX_SIDE ||
	    width * height > MAX_MEGAPIXELS * 1000000UL)
		fail(STATUS_BAD_INPUT,
		     "%s has %lux%lu pixels; the limits are 1 to %d a side and %d megapixels",
		     decoding->input.name, width, height, MAX_SIDE, MAX_MEGAPIXELS);
}

uint8_t decode_blend(const struct decoding *decoding, uint8_t grey, uint8_t alpha)
{
	return (grey * alpha + decoding->background * (WHITE - alpha) + WHITE / 2) / WHITE;
}

void decode_refuse(const struct decoding *decoding, const char *type, const char *why)
{
	fail(STATUS_BAD_INPUT, "%s is a broken %s file: %s", decoding->input.name, type, why);
}

/* Leaves ASCII text that was saved with a byte-order mark, as UTF-8 or UTF-16, in plain bytes. */
static void strip_encoding(struct input *input)
{
	size_t size = 0;

	for (size_t i = 0; i < input->size; i++)
		if (input->data[i] && isascii(input->data[i]))
			input->data[size++] = input->data[i];
	input->size = size;
}

/* Plain PNM is text, and editors change its encoding or drop its last line end. */
static void undo_editing(struct input *input)
{
	if (text_marked_encoding(input))
		strip_encoding(input);

	/* P4 to P7 are binary: a byte more would hide that one is missing. */
	if (input->size > 1 && input->data[0] == 'P' && input->data[1] <= '3') {
		input->data = resize(input->data, input->size + 1, 1);
		input->data[input->size++] = '\n';
	}
}

static const struct file_type *identify(const struct input *input)
{
	for (size_t i = 0; i < ARRAY_SIZE(file_types); i++) {
		const struct file_type *type = &file_types[i];
		size_t length = strlen(type->magic);

		if (input->size >= type->magic_offset + length &&
		    !memcmp(input->data + type->magic_offset, type->magic, length))
			return type;
	}
	return NULL;
}

void decode(struct decoding *decoding, const char *path)
{
	struct input *input = &decoding->input;
	const struct file_type *type;

	*input = input_read(path, MAX_FILE_SIZE);
	if (!input->size)
		fail(STATUS_BAD_INPUT, "%s is empty", input->name);

	undo_editing(input);
	type = identify(input);
	if (!type)
		fail(STATUS_BAD_INPUT, "%s is not a PNG, JPEG or PNM file", input->name);
	if (!type->package)
		fail(STATUS_BAD_INPUT, "%s is a %s file; convert it to PNG, JPEG or PNM",
		     input->name, type->name);
	if (!type->decode)
		fail(STATUS_UNSUPPORTED,
		     "this lcdctl was built without %s support; install %s and build it again",
		     type->name, type->package);

	type->decode(decoding);
	free(input->data);
}
