// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl show: a picture file on a graphic panel. */
#include <stdlib.h>

#include "decode.h"
#include "display.h"
#include "sysfs.h"

/* Decoders keep this many pixels for each of the panel's, so that the scaler can average. */
#define OVERSAMPLING	2

struct style {
	bool negative_glass;
	uint8_t background;
	enum fit fit;
	enum dither dither;
};

static struct style parse_style(const struct request *request)
{
	static const char *const glasses[] = { "positive", "negative", NULL };
	static const char *const backgrounds[] = { "white", "black", NULL };
	static const char *const fits[] = { "contain", "cover", "stretch", NULL };
	static const char *const dithers[] = { "diffusion", "ordered", "none", NULL };
	struct style style = {
		.negative_glass = parse_choice("the glass", request->glass, glasses),
		.fit = parse_choice("--fit", request->fit, fits),
		.dither = parse_choice("--dither", request->dither, dithers),
	};
	bool black = style.negative_glass;

	if (request->background)
		black = parse_choice("--background", request->background, backgrounds);
	style.background = black ? BLACK : WHITE;
	return style;
}

/* Returns what the eye should see. */
static struct picture render(const char *path, const struct style *style, int width, int height,
			     int greys)
{
	struct decoding decoding = {
		.background = style->background,
		.needed_side = OVERSAMPLING * MAX(width, height),
	};
	struct picture picture;

	decode(&decoding, path);
	picture = picture_fit(&decoding.picture, decoding.orientation, width, height, style->fit,
			      style->background);
	free(decoding.picture.pixels);

	picture_dither(&picture, greys, style->dither);
	return picture;
}

static void preview(const struct request *request, const struct style *style, int greys)
{
	struct picture picture;
	int width, height;

	parse_size(request->preview, &width, &height);
	picture = render(request->operands[0], style, width, height, greys);
	picture_print_pgm(&picture);
	free(picture.pixels);
}

static void draw(const struct request *request, const struct style *style)
{
	const struct display *display = display_choose(request->device, DISPLAY_GRAPHIC);
	bool reverse_video = sysfs_number(display->dir, "invert", 0);
	struct picture picture;

	picture = render(request->operands[0], style, display->width, display->height,
			 display->greys);

	/* The driver drives bright pixels, and on positive glass a driven pixel is dark. */
	if (style->negative_glass == reverse_video)
		picture_invert(&picture);

	framebuffer_write(display, &picture);
	free(picture.pixels);
}

static enum status run_show(const struct request *request)
{
	struct style style = parse_style(request);
	int greys = parse_greys(request);

	if (!request->operand_count)
		fail(STATUS_USAGE, "show needs a file; try 'lcdctl show --help'");

	if (request->preview)
		preview(request, &style, greys);
	else
		draw(request, &style);
	return STATUS_OK;
}

static const char *const show_options[] = {
	"background", "dither", "fit", "glass", "greys", "preview", NULL
};

const struct command show_command = {
	.name = "show",
	.summary = "show a PNG, JPEG or PNM picture",
	.help = "Usage: lcdctl show [-d NAME] [OPTION...] FILE\n"
		"Show a PNG, JPEG or PNM picture, scaled and dithered. '-' is standard input.\n"
		"\n"
		"  --glass positive|negative        dark dots on light (default), or light on dark\n"
		"  --fit contain|cover|stretch      show it all (default), crop, or distort\n"
		"  --dither diffusion|ordered|none  for photos (default), drawings, or line art\n"
		"  --background white|black         for margins and transparent parts\n"
		"                                   (default: the bare glass)\n"
		"  --preview WIDTHxHEIGHT           write a PGM file to standard output instead\n"
		"  --greys 2|4                      levels of the preview (default: 2)\n",
	.options = show_options,
	.max_operands = 1,
	.run = run_show,
};
