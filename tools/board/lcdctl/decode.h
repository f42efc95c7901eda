/* SPDX-License-Identifier: GPL-2.0-only */
/* Picture files to grey pictures. A file that cannot be used ends the program. */
#ifndef LCDCTL_DECODE_H
#define LCDCTL_DECODE_H

#include "picture.h"

struct decoding {
	struct input input;
	uint8_t background;	/* shows where the picture is transparent */
	int needed_side;	/* a decoder may shrink both sides down to this */

	struct picture picture;
	struct orientation orientation;
};

void decode(struct decoding *decoding, const char *path);

/* For the decoders */
void decode_check_size(const struct decoding *decoding, unsigned long width, unsigned long height);
uint8_t decode_blend(const struct decoding *decoding, uint8_t grey, uint8_t alpha);
__noreturn void decode_refuse(const struct decoding *decoding, const char *type, const char *why);
struct orientation exif_orientation(const uint8_t *tiff, size_t size);

void decode_jpeg(struct decoding *decoding);
void decode_png(struct decoding *decoding);
void decode_pnm(struct decoding *decoding);

#endif
