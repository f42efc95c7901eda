// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl print: text on a character display or a graphic panel. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"

#define MAX_TEXT_SIZE		MIB

#define USUAL_FONT		"Uni2-Terminus12x6"
#define LOW_FONT		"Uni2-VGA8"
/* Below this height the usual font would give less than two rows. */
#define USUAL_FONT_MIN_HEIGHT	24

static struct input join_operands(const struct request *request)
{
	struct input input = { .name = "the text", .data = allocate(1, 1) };

	for (int i = 0; i < request->operand_count; i++) {
		size_t length = strlen(request->operands[i]);

		input.data = resize(input.data, input.size + length + 1, 1);
		if (i)
			input.data[input.size++] = ' ';
		memcpy(input.data + input.size, request->operands[i], length);
		input.size += length;
	}
	return input;
}

static struct text read_text(const struct request *request)
{
	struct input input;
	struct text text;

	if (request->operand_count)
		input = join_operands(request);
	else
		input = input_read(request->file ?: "-", MAX_TEXT_SIZE);

	text = text_decode(&input, request->encoding);
	free(input.data);
	return text;
}

static struct page read_page(const struct request *request, int columns, int rows)
{
	struct layout layout = { .wrap = !request->no_wrap, .tail = request->tail };
	struct text text = read_text(request);
	struct page page = page_new(columns, rows);

	page_lay_out(&page, &text, layout);
	free(text.characters);

	if (page.rows_left_out && !request->tail)
		warning("the text needs %zu rows and the display has %d; the rest is not shown",
			rows + page.rows_left_out, rows);
	return page;
}

static struct picture read_picture(const struct request *request, int width, int height)
{
	const char *default_font = height < USUAL_FONT_MIN_HEIGHT ? LOW_FONT : USUAL_FONT;
	struct font font = font_load(request->font ?: default_font);
	struct picture picture;
	struct page page;

	if (font.width > width || font.height > height)
		fail(STATUS_BAD_INPUT, "a font of %dx%d pixels does not fit a panel of %dx%d",
		     font.width, font.height, width, height);

	page = read_page(request, width / font.width, height / font.height);
	picture = picture_new(width, height);
	font_draw_page(&font, &page, &picture);

	free(page.cells);
	font_free(&font);
	return picture;
}

static void preview(const struct request *request)
{
	struct page page;
	int width, height;

	parse_size(request->preview, &width, &height);
	if (request->font) {
		struct picture picture = read_picture(request, width, height);

		picture_print_pgm(&picture);
		free(picture.pixels);
		return;
	}

	page = read_page(request, width, height);
	for (int row = 0; row < page.rows; row++) {
		for (int column = 0; column < page.columns; column++)
			put_utf8(stdout, *page_at(&page, column, row));
		putchar('\n');
	}
	free(page.cells);
}

/* Beside a graphic panel, a character display is the one meant for text. */
static enum display_kind wanted_kinds(const struct request *request)
{
	if (request->escapes)
		return DISPLAY_CHARACTER;
	if (request->font)
		return DISPLAY_GRAPHIC;

	for (const struct display *display = display_list(); display; display = display->next)
		if (display->kind == DISPLAY_CHARACTER && !request->device)
			return DISPLAY_CHARACTER;
	return DISPLAY_ANY;
}

static void draw(const struct request *request)
{
	const struct display *display = display_choose(request->device, wanted_kinds(request));

	if (display->kind == DISPLAY_GRAPHIC) {
		struct picture picture = read_picture(request, display->width, display->height);

		framebuffer_write(display, &picture);
		free(picture.pixels);
	} else if (request->escapes) {
		struct text text = read_text(request);

		charlcd_write_raw(display, &text);
		free(text.characters);
	} else {
		struct page page = read_page(request, display->width, display->height);

		charlcd_write_page(display, &page);
		free(page.cells);
	}
}

static enum status run_print(const struct request *request)
{
	if (request->operand_count && request->file)
		fail(STATUS_USAGE, "give either text or --file, not both");
	if (!request->operand_count && !request->file && isatty(STDIN_FILENO))
		fail(STATUS_USAGE, "print needs text, --file or a pipe; try 'lcdctl print --help'");
	if (request->escapes &&
	    (request->no_wrap || request->tail || request->font || request->preview))
		fail(STATUS_USAGE, "--escapes leaves the layout to the text, and takes no %s",
		     "--no-wrap, --tail, --font or --preview");

	if (request->preview)
		preview(request);
	else
		draw(request);
	return STATUS_OK;
}

static const char *const print_options[] = {
	"encoding", "escapes", "file", "font", "no-wrap", "preview", "tail", NULL
};

const struct command print_command = {
	.name = "print",
	.summary = "show text, wrapped to the display",
	.help = "Usage: lcdctl print [-d NAME] [OPTION...] [TEXT...]\n"
		"Replace what the display shows by TEXT, a file or standard input.\n"
		"\n"
		"  -f, --file FILE   read the text from FILE\n"
		"  --encoding NAME   default: UTF-8, UTF-16 or Latin-1, whichever it is\n"
		"  --no-wrap         cut long lines\n"
		"  --tail            show the end of a long text, not its start\n"
		"  -e, --escapes     let /dev/lcd act on escapes; no clearing, no wrapping\n"
		"  --font FONT       a console font for a graphic panel, by name or path\n"
		"  --preview WxH     write WxH cells to standard output instead, or with\n"
		"                    --font a PGM file of WxH pixels\n",
	.options = print_options,
	.max_operands = INT_MAX,
	.run = run_print,
};
