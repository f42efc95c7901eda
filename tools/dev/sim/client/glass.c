// SPDX-License-Identifier: GPL-2.0-only
/*
 * Looking at the simulated glass, and saying how it differs from what is wanted.
 */
#include "client.h"

#define DIFF_ROWS	12
#define DIFF_COLUMNS	40

static struct sim_frame *read_frame(struct board *board, const char *file)
{
	struct sim_frame *frame = zalloc(sizeof(*frame));
	char *path = format("%s/%s", board->debugfs, file);

	if (file_read_bytes(path, frame, sizeof(*frame)) < offsetof(struct sim_frame, pixels))
		fail("%s holds no frame", path);
	free(path);

	return frame;
}

static struct image *image_of(const struct sim_frame *frame)
{
	struct image *image = image_new(frame->width, frame->height);

	memcpy(image->pixels, frame->pixels, frame->width * frame->height);

	return image;
}

static struct image *read_image(struct board *board, const char *file)
{
	struct sim_frame *frame = read_frame(board, file);
	struct image *image = image_of(frame);

	free(frame);

	return image;
}

struct sim_frame *glass_read(struct board *board)
{
	return read_frame(board, "glass");
}

struct image *glass_image(struct board *board)
{
	return read_image(board, "glass");
}

/* The pixels that have changed, however briefly, since the watch began. */
struct image *glass_changed(struct board *board)
{
	return read_image(board, "changed");
}

static char *strip_rows(char *text)
{
	char *from, *to = text;

	for (from = text;; from++) {
		if (*from == '\n' || !*from)
			while (to > text && (to[-1] == ' ' || (!*from && to[-1] == '\n')))
				to--;
		*to++ = *from;
		if (!to[-1])
			return text;
	}
}

static char cell_character(u16 cell)
{
	if (cell == SIM_CELL_DARK)
		return ' ';

	return cell >= ' ' && cell <= '~' ? cell : '?';
}

/* A user glyph, or a code that is not printable ASCII, reads as '?'. */
char *glass_text(struct board *board)
{
	char *text = zalloc(SIM_MAX_ROWS * (SIM_MAX_COLUMNS + 1) + 1), *end = text;
	struct sim_frame *frame = glass_read(board);
	unsigned int row, column;

	for (row = 0; row < frame->rows; row++) {
		for (column = 0; column < frame->columns; column++)
			*end++ = cell_character(frame->cells[row][column]);
		*end++ = '\n';
	}
	free(frame);

	return strip_rows(text);
}

/* Dark glass shows no picture, not even a clear one. */
bool glass_shows(struct board *board, const struct image *want)
{
	struct sim_frame *frame = glass_read(board);
	bool same = frame->lit && frame->width == want->width && frame->height == want->height &&
		    !memcmp(frame->pixels, want->pixels, want->width * want->height);

	free(frame);

	return same;
}

static char *sketch_row(const struct image *image, unsigned int left, unsigned int y)
{
	char *text = zalloc(DIFF_COLUMNS + 1);
	unsigned int i;

	for (i = 0; i < DIFF_COLUMNS && left + i < image->width; i++)
		text[i] = ".-+#"[image->pixels[y * image->width + left + i] / 64];

	return text;
}

static void note_difference(const struct image *got, const struct image *want)
{
	unsigned int left = got->width, top = got->height, right = 0, bottom = 0;
	unsigned int count = 0, i, y;

	if (got->width != want->width || got->height != want->height) {
		note("the glass is %ux%u, not %ux%u", got->width, got->height, want->width,
		     want->height);
		return;
	}

	for (i = 0; i < got->width * got->height; i++) {
		unsigned int x = i % got->width;

		if (got->pixels[i] == want->pixels[i])
			continue;
		bottom = i / got->width;
		if (!count++)
			top = bottom;
		left = x < left ? x : left;
		right = x > right ? x : right;
	}
	if (!count)
		return;

	note("%u pixels differ, in x %u..%u, y %u..%u; from there, glass and wanted:",
	     count, left, right, top, bottom);
	for (y = top; y <= bottom && y < top + DIFF_ROWS; y++)
		note("%s  %s", sketch_row(got, left, y), sketch_row(want, left, y));
}

static _Noreturn void fail_glass(struct board *board, const char *what)
{
	char *registers = board_file(board, "registers"), *newline;

	while ((newline = strchr(registers, '\n')))
		*newline = ' ';
	note("%s", registers);
	fail("%s: %s", board->name, what);
}

void glass_check(struct board *board, const struct image *want)
{
	if (glass_shows(board, want))
		return;

	note_difference(glass_image(board), want);
	fail_glass(board, glass_read(board)->lit ? "wrong picture" : "the glass is dark");
}

void glass_wait(struct board *board, const struct image *want)
{
	u64 deadline = 0;

	while (!glass_shows(board, want))
		if (!keep_waiting(&deadline))
			glass_check(board, want);
}

static bool is_lit(struct board *board)
{
	return board_register(board, "lit");
}

void glass_wait_text(struct board *board, const char *want)
{
	char *wanted = strip_rows(format("%s", want));
	u64 deadline = 0;

	while (strcmp(glass_text(board), wanted) || !is_lit(board))
		if (!keep_waiting(&deadline))
			fail_glass(board, format("the glass reads\n%s\nand not\n%s",
						 glass_text(board), wanted));
	free(wanted);
}

void glass_wait_lit(struct board *board, bool lit)
{
	u64 deadline = 0;

	while (is_lit(board) != lit)
		if (!keep_waiting(&deadline))
			fail_glass(board, lit ? "the glass stays dark" : "the glass stays lit");
}

void glass_wait_output(struct board *board, enum sim_output kind, unsigned int index,
		       enum sim_output_state want)
{
	u64 deadline = 0;
	u8 state;

	do {
		struct sim_frame *frame = glass_read(board);

		state = frame->outputs[kind][index];
		free(frame);
		if (state == want)
			return;
	} while (keep_waiting(&deadline));

	fail_glass(board, format("output %u of kind %d is %u, not %d", index, kind, state, want));
}

static bool shows_frame(struct board *board, const struct sim_frame *want)
{
	struct sim_frame *frame = glass_read(board);
	bool same = !memcmp(frame, want,
			    offsetof(struct sim_frame, pixels) + want->width * want->height);

	free(frame);

	return same;
}

/* Compares everything: pixels, text, icons and drive. */
void glass_check_frame(struct board *board, const struct sim_frame *want)
{
	struct sim_frame *got;

	if (shows_frame(board, want))
		return;

	got = glass_read(board);
	note_difference(image_of(got), image_of(want));
	if (got->lit != want->lit || got->drive != want->drive)
		note("lit %u with drive %u, not %u with %u", got->lit, got->drive, want->lit,
		     want->drive);
	if (memcmp(got->outputs, want->outputs, sizeof(got->outputs)))
		note("icons, symbols or LEDs differ");
	if (memcmp(got->detail, want->detail, sizeof(got->detail)))
		note("the model's details differ");
	fail_glass(board, "the glass does not look as it should");
}

void glass_wait_frame(struct board *board, const struct sim_frame *want)
{
	u64 deadline = 0;

	while (!shows_frame(board, want))
		if (!keep_waiting(&deadline))
			glass_check_frame(board, want);
}
