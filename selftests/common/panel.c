// SPDX-License-Identifier: GPL-2.0-only
/*
 * A graphic display as its user sees it, for the graphic suites.
 */
#include "panel.h"

/* Makes a case of each board whose name begins with @prefix. */
void panel_each(const char *prefix, void (*run)(const void *name), const char *behaviour)
{
	char **name;

	for (name = board_list(prefix); *name; name++)
		tap_case(run, *name, "%s: %s", *name, behaviour);
}

bool panel_is(struct panel *panel, const char *part_prefix)
{
	return !strncmp(board_register_text(panel->board, "part"), part_prefix,
			strlen(part_prefix));
}

/* The refresh is off unless the board asks for one. */
struct panel *panel_plug(const char *name)
{
	struct panel *panel = zalloc(sizeof(*panel));
	struct image *glass;
	bool upright;

	panel->board = board_plug(name);
	panel->rotation = dt_u32(panel->board, "rotation", 0);
	panel->invert = dt_has(panel->board, "epson,invert");
	panel->greys = 2;
	if (panel_is(panel, "s1d15721") && !dt_has(panel->board, "epson,monochrome"))
		panel->greys = 4;

	/* A refresh would mend a wrong update while we wait for the glass. */
	panel->first_refresh_ms = attr_number(panel->board, "refresh_interval_ms");
	if (!dt_has(panel->board, "epson,refresh-interval-ms"))
		attr_write(panel->board, "refresh_interval_ms", "0");

	glass = glass_image(panel->board);
	upright = panel->rotation % 180 == 0;
	panel->width = upright ? glass->width : glass->height;
	panel->height = upright ? glass->height : glass->width;
	free(glass);

	return panel;
}

struct fbdev *panel_fbdev(struct panel *panel)
{
	if (panel->fb)
		return panel->fb;

	panel->fb = fbdev_open(panel->board);
	check_eq(panel->fb->width, panel->width);
	check_eq(panel->fb->height, panel->height);
	check_eq(panel->fb->pitch, panel->width * sizeof(u32));

	return panel->fb;
}

struct kms *panel_kms(struct panel *panel)
{
	struct kms *kms = kms_open(panel->board);

	check_eq(kms->width, panel->width);
	check_eq(kms->height, panel->height);

	return kms;
}

struct image *panel_clear(struct panel *panel)
{
	return image_new(panel->width, panel->height);
}

struct image *panel_noise(struct panel *panel)
{
	return image_random(panel->width, panel->height, panel->greys);
}

/* Moves the first @height rows up by @rows, or down, with noise coming in. */
struct image *panel_scrolled(struct panel *panel, const struct image *picture, int rows,
			     unsigned int height)
{
	struct image *next = panel_noise(panel);
	unsigned int width = picture->width, y;

	for (y = 0; y < picture->height; y++) {
		unsigned int from = y < height ? y + rows : y;

		if (y >= height || from < height)
			memcpy(&next->pixels[y * width], &picture->pixels[from * width], width);
	}

	return next;
}

static void compare(struct panel *panel, const struct image *picture,
		    void (*judge)(struct board *board, const struct image *want))
{
	struct image *want = image_rotate(picture, panel->rotation);
	unsigned int i;

	for (i = 0; panel->invert && i < want->width * want->height; i++)
		want->pixels[i] = 255 - want->pixels[i];
	judge(panel->board, want);
	free(want);
}

void panel_check(struct panel *panel, const struct image *picture)
{
	compare(panel, picture, glass_check);
}

void panel_wait(struct panel *panel, const struct image *picture)
{
	compare(panel, picture, glass_wait);
}

void panel_draw(struct panel *panel, const struct image *picture)
{
	fbdev_write(panel_fbdev(panel), picture);
	panel_wait(panel, picture);
}

struct image *panel_draw_noise(struct panel *panel)
{
	struct image *picture = panel_noise(panel);

	panel_draw(panel, picture);

	return picture;
}

static char *lit_icons(struct panel *panel)
{
	struct sim_frame *frame = glass_read(panel->board);
	char *list = zalloc(sizeof("511,") * SIM_MAX_OUTPUTS), *end = list;
	unsigned int x;

	for (x = 0; x < frame->width; x++)
		if (frame->outputs[SIM_ICON][x])
			end += sprintf(end, "%s%u", end == list ? "" : ",", x);
	free(frame);

	return list;
}

/* Waits until just these icons are lit, given one by one: "0,3,4". */
void panel_wait_icons(struct panel *panel, const char *columns)
{
	u64 deadline = 0;

	while (strcmp(lit_icons(panel), columns))
		if (!keep_waiting(&deadline))
			check_str(lit_icons(panel), columns);
}

/* Checks the model's registers against words such as "bias=1/7 second.power=0". */
void panel_check_registers(struct panel *panel, const char *settings)
{
	char *rest = format("%s", settings), *value;

	while ((value = strsep(&rest, " "))) {
		const char *key = strsep(&value, "=");
		const char *got = board_register_text(panel->board, key);

		if (strcmp(got, value))
			fail("%s: %s is %s, not %s", panel->board->name, key, got, value);
	}
}
