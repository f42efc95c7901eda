/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The library of the guest's test suites.
 *
 * Each case runs in a process of its own. A function that cannot do its job
 * fails the case, unless its name has "try" in it: those return 0 or -errno.
 * Nothing needs freeing, closing or unplugging at the end of a case.
 */
#ifndef LCDTEST_H
#define LCDTEST_H

#include "../sim/portable.h"
#include "../sim/frame.h"

/* How long to wait for anything, in the guest's time. */
#define DEADLINE_MS	10000

/* Cases (tap.c). One also fails on a violation or a kernel warning. */

__printf(3, 4) void tap_case(void (*run)(const void *arg), const void *arg, const char *name, ...);
int tap_finish(void);
__printf(1, 2) void note(const char *format, ...);
_Noreturn __printf(1, 2) void fail(const char *format, ...);
_Noreturn __printf(1, 2) void skip(const char *format, ...);
void check_at(const char *file, int line, const char *what, bool holds);
void check_eq_at(const char *file, int line, const char *what, long long got, long long want);
void check_range_at(const char *file, int line, const char *what, long long got,
		    long long low, long long high);
void check_str_at(const char *file, int line, const char *what, const char *got, const char *want);

#define check(condition)	check_at(__FILE__, __LINE__, #condition, condition)
#define check_eq(got, want)	check_eq_at(__FILE__, __LINE__, #got, got, want)
#define check_range(got, low, high) check_range_at(__FILE__, __LINE__, #got, got, low, high)
#define check_str(got, want)	check_str_at(__FILE__, __LINE__, #got, got, want)

/* Odds and ends (util.c). Text comes without its last newline. */

__printf(1, 2) char *format(const char *format, ...);
void *zalloc(size_t size);
char *file_read(const char *path);
size_t file_read_bytes(const char *path, void *buffer, size_t size);
int file_try_write(const char *path, const char *text);
void file_write(const char *path, const char *text);
bool file_exists(const char *path);
char *file_match(const char *pattern);
__printf(1, 2) int shell(const char *format, ...);
u64 now_ms(void);
void sleep_ms(unsigned int ms);
bool keep_waiting(u64 *deadline);
void random_seed(u32 seed);
u32 random_u32(void);
u32 random_below(u32 limit);

/* The kernel's log since the case began or klog_forget() (klog.c) */

void klog_forget(void);
unsigned int klog_count(const char *regex);
void klog_expect(const char *regex);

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
void board_apply_overlay(const char *name);
void board_remove_overlay(void);
bool board_bound(struct board *board);
int board_try_bind(struct board *board);
void board_bind(struct board *board);
void board_unbind(struct board *board);
__printf(2, 3) void board_control(struct board *board, const char *format, ...);
char *board_file(struct board *board, const char *name);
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

/* fbdev and /dev/lcd clients (fbdev.c, charlcd.c) */

struct fbdev {
	int fd;
	const char *path;
	unsigned int width;
	unsigned int height;
	unsigned int pitch;
	u32 *map;		/* after fbdev_map() */
};

struct fbdev *fbdev_open(struct board *board);
void fbdev_close(struct fbdev *fb);
int fbdev_try_write(struct fbdev *fb, const struct image *image);
void fbdev_write(struct fbdev *fb, const struct image *image);
u32 *fbdev_map(struct fbdev *fb);
void fbdev_draw_mapped(struct fbdev *fb, const struct image *image);
void fbdev_blank(struct fbdev *fb, bool blank);

int lcd_open(void);
__printf(2, 3) void lcd_print(int fd, const char *format, ...);

/* A KMS client on raw ioctls (kms.c) */

#define KMS_FOURCC(a, b, c, d)	((a) | (b) << 8 | (c) << 16 | (d) << 24)
#define KMS_XRGB8888		KMS_FOURCC('X', 'R', '2', '4')
#define KMS_RGB565		KMS_FOURCC('R', 'G', '1', '6')
#define KMS_R8			KMS_FOURCC('R', '8', ' ', ' ')
#define KMS_R2			KMS_FOURCC('R', '2', ' ', ' ')
#define KMS_R1			KMS_FOURCC('R', '1', ' ', ' ')

struct kms {
	int fd;
	unsigned int width;
	unsigned int height;
	u32 connector;
	u32 crtc;
	u32 plane;
	u32 buffer_property;
	u32 damage_property;
	struct drm_mode_modeinfo *mode;
	struct kms_buffer *buffers;
};

struct kms_buffer {
	u32 id;
	u32 format;
	unsigned int width;
	unsigned int height;
	unsigned int pitch;
	u8 *pixels;		/* the first pixel, past the offset */
	u8 *map;
	size_t map_size;
	struct kms_buffer *next;
};

struct kms_box {
	int x;
	int y;
	int width;
	int height;
};

struct kms *kms_open(struct board *board);
void kms_close(struct kms *kms);
bool kms_has_format(struct kms *kms, u32 format);
struct kms_buffer *kms_buffer(struct kms *kms, u32 format, unsigned int padding,
			      unsigned int offset);
struct kms_buffer *kms_imported_buffer(struct kms *kms, struct kms *exporter, u32 format);
void kms_paint(struct kms_buffer *buffer, const struct image *image);
void kms_show(struct kms *kms, struct kms_buffer *buffer);
void kms_off(struct kms *kms);
void kms_set_active(struct kms *kms, bool active);
void kms_dirty(struct kms *kms, struct kms_buffer *buffer, const struct kms_box *boxes,
	       unsigned int count);
int kms_try_commit(struct kms *kms, struct kms_buffer *buffer, const struct kms_box *boxes,
		   unsigned int count);
void kms_commit(struct kms *kms, struct kms_buffer *buffer, const struct kms_box *boxes,
		unsigned int count);
int kms_try_flip(struct kms *kms, struct kms_buffer *buffer);
void kms_wait_flip(struct kms *kms);

#endif
