// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ways in which programs draw, and blanking.
 */
#include <sys/wait.h>
#include <unistd.h>

#include "cases.h"

static void shows_mapped_memory(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct image *picture = panel_noise(panel);
	struct fbdev *fb = panel_fbdev(panel);

	fbdev_draw_mapped(fb, picture);
	panel_wait(panel, picture);

	picture->pixels[panel->width * panel->height - 1] ^= 255;
	fb->map[panel->width * panel->height - 1] ^= 0xffffff;
	panel_wait(panel, picture);
}

static void shows_part_of_a_row(const void *name)
{
	static const u32 white[] = { 0xffffff, 0xffffff, 0xffffff };
	struct panel *panel = panel_plug(name);
	struct image *picture = panel_clear(panel);
	struct fbdev *fb = panel_fbdev(panel);

	check_eq(pwrite(fb->fd, white, sizeof(white), 9 * fb->pitch + 20 * sizeof(*white)),
		 sizeof(white));
	image_fill(picture, 20, 9, ARRAY_SIZE(white), 1, 255);
	panel_wait(panel, picture);
}

/* As luma.core and "dd bs=512" do, and with time for each write to go out alone. */
static void shows_writes_that_end_a_row(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct image *picture = panel_clear(panel);
	struct fbdev *fb = panel_fbdev(panel);
	const unsigned int lengths[] = { panel->width, 1, 7 };
	u32 *white = memset(zalloc(fb->pitch), 0xff, fb->pitch);

	for (unsigned int i = 0; i < ARRAY_SIZE(lengths); i++) {
		unsigned int y = panel->height - 1 - 5 * i, size = lengths[i] * sizeof(*white);

		check_eq(pwrite(fb->fd, white, size, (y + 1) * fb->pitch - size), size);
		image_fill(picture, panel->width - lengths[i], y, lengths[i], 1, 255);
		panel_wait(panel, picture);
	}
}

static void describes_itself(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct kms *kms = panel_kms(panel);

	check_str(format("%ux%u", kms->width_mm, kms->height_mm),
		  dt_string(panel->board, "test,mm"));
	check_eq(kms->min_size, 1);
	kms_close(kms);
	check_eq(panel_fbdev(panel)->pitch, panel->width * sizeof(u32));
}

static void shows_kms_clients(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct image *console = panel_draw_noise(panel), *picture = panel_noise(panel);
	struct kms *kms = panel_kms(panel);
	struct kms_buffer *front = kms_buffer(kms, KMS_XRGB8888, 0, 0);
	struct kms_buffer *back = kms_buffer(kms, KMS_XRGB8888, 0, 0);
	struct kms_box box = { 11, 3, 20, 13 };

	kms_paint(front, picture);
	kms_show(kms, front);
	panel_check(panel, picture);

	image_fill(picture, box.x, box.y, box.width, box.height, 255);
	kms_paint(front, picture);
	kms_dirty(kms, front, &box, 1);
	panel_check(panel, picture);

	picture = panel_noise(panel);
	kms_paint(back, picture);
	kms_commit(kms, back, NULL, 0);
	panel_check(panel, picture);

	kms_hide_plane(kms);
	panel_check(panel, panel_clear(panel));
	kms_commit(kms, back, &box, 1);
	panel_check(panel, picture);

	kms_close(kms);
	panel_wait(panel, console);
}

static void shows_an_imported_buffer(const void *name)
{
	struct panel *panel = panel_plug(name), *other = panel_plug(GREY);
	struct kms *kms = panel_kms(panel);
	struct kms_buffer *buffer = kms_imported_buffer(kms, panel_kms(other), KMS_XRGB8888);
	struct image *picture = panel_noise(panel);

	kms_paint(buffer, picture);
	kms_show(kms, buffer);
	panel_check(panel, picture);

	picture = panel_noise(panel);
	kms_paint(buffer, picture);
	kms_dirty(kms, buffer, NULL, 0);
	panel_check(panel, picture);
}

static void draw_and_exit(struct panel *panel, void (*draw)(struct fbdev *, const struct image *))
{
	struct image *picture = panel_noise(panel);
	int status;
	pid_t pid;

	pid = fork();
	if (!pid) {
		draw(panel_fbdev(panel), picture);
		_exit(0);
	}

	check_eq(waitpid(pid, &status, 0), pid);
	check_eq(status, 0);
	panel_wait(panel, picture);
}

static void outlives_its_program(const void *name)
{
	struct panel *panel = panel_plug(name);

	draw_and_exit(panel, fbdev_write);
	draw_and_exit(panel, fbdev_draw_mapped);
}

static void works_as_second_framebuffer(const void *unused)
{
	struct panel *first = panel_plug(GREY), *second = panel_plug(PLAIN);
	struct image *picture = panel_noise(second);
	FILE *file = fopen("/picture", "w");
	unsigned int i;

	check(file);
	for (i = 0; i < picture->width * picture->height; i++)
		fwrite(&(u32){ picture->pixels[i] * 0x010101 }, sizeof(u32), 1, file);
	check_eq(fclose(file), 0);

	check(attr_exists(second->board, "graphics/fb1"));
	check_eq(shell("cat /picture >/dev/fb1"), 0);
	panel_wait(second, picture);
	panel_check(first, panel_clear(first));
}

static void check_asleep(struct panel *panel)
{
	glass_wait_lit(panel->board, false);
	panel_check_registers(panel, "sleep=1 backlight=0");
	if (!panel_is(panel, "s1d15721"))
		panel_check_registers(panel, "standby=0");
}

static void check_awake(struct panel *panel, const struct image *picture)
{
	panel_wait(panel, picture);
	panel_check_registers(panel, "sleep=0 backlight=1");
}

static void blanks_by_fbdev(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct image *picture = panel_draw_noise(panel);

	attr_write(panel->board, "contrast", "7");
	attr_write(panel->board, "icons", "2");
	fbdev_blank(panel->fb, true);
	check_asleep(panel);
	fbdev_blank(panel->fb, false);
	check_awake(panel, picture);
	panel_check_registers(panel, "contrast=7");
	panel_wait_icons(panel, "2");
}

static void takes_changes_while_blank(const void *name)
{
	struct panel *panel = panel_plug(name);
	bool has_contrast = attr_exists(panel->board, "contrast");
	struct image *picture = panel_noise(panel);

	fbdev_blank(panel_fbdev(panel), true);
	fbdev_write(panel->fb, picture);
	if (has_contrast)
		attr_write(panel->board, "contrast", "9");
	attr_write(panel->board, "invert", "1");
	panel->invert = true;
	board_settle(panel->board);
	check_asleep(panel);

	fbdev_blank(panel->fb, false);
	check_awake(panel, picture);
	if (has_contrast)
		panel_check_registers(panel, "contrast=9");
}

static void blanks_by_kms(const void *name)
{
	struct panel *panel = panel_plug(name);
	struct image *picture = panel_noise(panel);
	struct kms *kms = panel_kms(panel);
	struct kms_buffer *buffer = kms_buffer(kms, KMS_XRGB8888, 0, 0);

	kms_paint(buffer, picture);
	kms_show(kms, buffer);
	kms_set_active(kms, false);
	check_asleep(panel);
	kms_set_active(kms, true);
	check_awake(panel, picture);

	/* The old picture must not flash up before the new one. */
	kms_off(kms);
	check_asleep(panel);
	picture = panel_noise(panel);
	kms_paint(buffer, picture);
	board_control(panel->board, "clear");
	board_control(panel->board, "watch 1");
	kms_show(kms, buffer);
	check_awake(panel, picture);
	check_range(board_counter(panel->board, "changes"), 1, 5);
}

void client_cases(void)
{
	panel_each(EVERY_FAMILY, shows_mapped_memory, "mmap shows with no console bound");
	panel_each(PLAIN, shows_part_of_a_row, "a write of three pixels shows");
	panel_each("size-", shows_writes_that_end_a_row, "a write that ends a row shows");
	panel_each("size-", describes_itself, "has a size in millimetres, and unpadded rows");
	panel_each(EVERY_FAMILY, shows_kms_clients, "KMS shows, and fbdev returns after it");
	panel_each(PLAIN, shows_an_imported_buffer, "a dma-buf from another card shows");
	panel_each(PLAIN, outlives_its_program, "a frame shows though its program exits at once");
	tap_case(works_as_second_framebuffer, NULL, "cat shows a picture on a second fbdev");
	panel_each(FULL, blanks_by_fbdev, "blanking sleeps, and loses nothing");
	panel_each(EVERY_FAMILY, takes_changes_while_blank, "changes wait for the unblanking");
	panel_each(EVERY_FAMILY, blanks_by_kms, "an inactive CRTC sleeps");
}
