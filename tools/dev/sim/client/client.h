/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * For programs in the guest: working the simulated boards, and looking at their glass.
 *
 * A function that cannot do its job calls fail(), unless its name has "try" in
 * it: those return 0 or -errno. Nothing needs freeing.
 */
#ifndef SIM_CLIENT_H
#define SIM_CLIENT_H

#include "../portable.h"
#include "../frame.h"

#define SIM_DEBUGFS	"/sys/kernel/debug/epson-sim"

/* How long to wait for anything, in the guest's time. */
#define DEADLINE_MS	10000

/* Messages, as TAP comments (note.c) */

void note_to(FILE *stream);
__printf(1, 0) void vnote(const char *format, va_list args);
__printf(1, 2) void note(const char *format, ...);
_Noreturn __printf(1, 2) void fail(const char *format, ...);

/* Odds and ends (util.c). Text comes without its last newline. */

__printf(1, 2) char *format(const char *format, ...);
__printf(1, 0) char *vformat(const char *format, va_list args);
bool matches(const char *regex, const char *text);
void *zalloc(size_t size);
char *file_read(const char *path);
size_t file_read_bytes(const char *path, void *buffer, size_t size);
int file_try_write(const char *path, const char *text);
void file_write(const char *path, const char *text);
bool file_exists(const char *path);
char *file_match(const char *pattern);
__printf(1, 2) int shell(const char *format, ...);
u64 now_us(void);
u64 now_ms(void);
void sleep_ms(unsigned int ms);
bool keep_waiting(u64 *deadline);
void random_seed(u32 seed);
u32 random_u32(void);
u32 random_below(u32 limit);

/* Boards (board.c) */

struct board {
	const char *name;	/* with the suite's name in front */
	const char *debugfs;
	const char *node;	/* the display's, under /proc/device-tree */
	const char *device;	/* the display's sysfs folder, once attached */
	const char *driver;	/* its driver's sysfs folder, once it was bound */
};

char **board_list(const char *prefix);
struct board *board_plug(const char *name);
struct board *board_prepare(const char *name);
struct board *board_plug_empty(const char *name);
struct board *board_find(const char *name);
bool board_attach(struct board *board);
void board_unplug(struct board *board);
void board_unplug_all(void);
void board_apply_overlay(const char *name);
void board_remove_overlay(void);
bool board_bound(struct board *board);
int board_try_bind(struct board *board);
void board_bind(struct board *board);
void board_unbind(struct board *board);
__printf(2, 3) void board_control(struct board *board, const char *format, ...);
char *board_file(struct board *board, const char *name);
char *board_device_node(struct board *board, const char *pattern, const char *folder);
long long board_counter(struct board *board, const char *name);
const char *board_register_text(struct board *board, const char *key);
long board_register(struct board *board, const char *key);
void board_wait_register(struct board *board, const char *key, long want);
void board_settle(struct board *board);
void board_expect(struct board *board, const char *kinds);
unsigned int board_violations(struct board *board, const char *kind);

bool dt_has(struct board *board, const char *property);
u32 dt_u32(struct board *board, const char *property, u32 absent);
const char *dt_string(struct board *board, const char *property);

bool attr_exists(struct board *board, const char *name);
char *attr_read(struct board *board, const char *name);
long long attr_number(struct board *board, const char *name);
__printf(3, 4) int attr_try_write(struct board *board, const char *name, const char *format, ...);
__printf(3, 4) void attr_write(struct board *board, const char *name, const char *format, ...);

/* Pictures (image.c): one byte a pixel, 0 is clear and 255 driven. */

struct image {
	unsigned int width;
	unsigned int height;
	u8 pixels[];
};

struct image *image_new(unsigned int width, unsigned int height);
struct image *image_copy(const struct image *image);
struct image *image_random(unsigned int width, unsigned int height, unsigned int levels);
struct image *image_rotate(const struct image *image, unsigned int degrees);
void image_fill(struct image *image, unsigned int x, unsigned int y, unsigned int width,
		unsigned int height, u8 grey);

/* The glass (glass.c). Text is rows joined by '\n'; blanks at a row's end do not count. */

struct sim_frame *glass_read(struct board *board);
struct image *glass_image(struct board *board);
struct image *glass_changed(struct board *board);
char *glass_text(struct board *board);
bool glass_shows(struct board *board, const struct image *want);
void glass_check(struct board *board, const struct image *want);
void glass_wait(struct board *board, const struct image *want);
void glass_wait_text(struct board *board, const char *want);
void glass_wait_lit(struct board *board, bool lit);
void glass_wait_output(struct board *board, enum sim_output kind, unsigned int index,
		       enum sim_output_state want);
void glass_check_frame(struct board *board, const struct sim_frame *want);
void glass_wait_frame(struct board *board, const struct sim_frame *want);

#endif
