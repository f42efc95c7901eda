// SPDX-License-Identifier: GPL-2.0-only
/*
 * Many users at once, and displays that go away under them.
 */
#include <fcntl.h>
#include <linux/fb.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "survival.h"

#define MAX_USERS	8
#define UNBINDS		2
#define SUSPENDS	3

/* Shared between the case and its users. */
struct crowd {
	bool stop;
	unsigned int count;
	unsigned int turns[MAX_USERS];
	pid_t pids[MAX_USERS];
};

static struct crowd *crowd_new(void)
{
	struct crowd *crowd = mmap(NULL, sizeof(*crowd), PROT_READ | PROT_WRITE,
				   MAP_SHARED | MAP_ANONYMOUS, -1, 0);

	check(crowd != MAP_FAILED);

	return crowd;
}

/* Has a process of its own take turns until the crowd stops. Its calls may fail. */
static void crowd_add(struct crowd *crowd, void (*turn)(void *arg), void *arg)
{
	unsigned int index = crowd->count++;
	u32 seed = random_u32();
	pid_t pid = fork();

	check(pid >= 0);
	if (pid) {
		crowd->pids[index] = pid;
		return;
	}

	random_seed(seed);
	while (!__atomic_load_n(&crowd->stop, __ATOMIC_RELAXED)) {
		turn(arg);
		__atomic_add_fetch(&crowd->turns[index], 1, __ATOMIC_RELAXED);
		sleep_ms(random_below(60));
	}
	exit(0);
}

/* Waits until each user has had some more turns. */
static void crowd_run(struct crowd *crowd, unsigned int turns)
{
	struct crowd before = *crowd;
	unsigned int i;

	for (i = 0; i < crowd->count; i++) {
		unsigned int goal = before.turns[i] + turns;
		u64 deadline = 0;

		while (__atomic_load_n(&crowd->turns[i], __ATOMIC_RELAXED) < goal)
			if (!keep_waiting(&deadline))
				fail("user %u is stuck", i);
	}
}

static void crowd_stop(struct crowd *crowd)
{
	unsigned int i;
	int status;

	__atomic_store_n(&crowd->stop, true, __ATOMIC_RELAXED);
	for (i = 0; i < crowd->count; i++) {
		waitpid(crowd->pids[i], &status, 0);
		/* A mapping of a device that has gone may end its owner. */
		if (!WIFSIGNALED(status) || WTERMSIG(status) != SIGBUS)
			check_eq(status, 0);
	}
	munmap(crowd, sizeof(*crowd));
}

static void write_fbdev(void *arg)
{
	struct fbdev *fb = arg;
	struct image *image = image_random(fb->width, fb->height, 2);

	fbdev_try_write(fb, image);
	free(image);
}

static void draw_mapped(void *arg)
{
	struct fbdev *fb = arg;

	fb->map[random_below(fb->width * fb->height)] = random_u32();
}

static void blank_fbdev(void *arg)
{
	struct fbdev *fb = arg;

	ioctl(fb->fd, FBIOBLANK, random_below(2) ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK);
}

static void commit_or_flip(void *arg)
{
	struct kms *kms = arg;

	kms->buffers->pixels[random_below(kms->width)] = random_u32();
	if (random_below(2))
		kms_try_commit(kms, kms->buffers, NULL, 0);
	else if (!kms_try_flip(kms, kms->buffers))
		kms_wait_flip(kms);
}

static const char *random_piece(void)
{
	static const char *const pieces[] = {
		"\f", "text", "25\xc2\xb0", "\n", "\033[Ld", "\033[LD", "\033[L*", "\033[LC",
		"\033[LG10102030405060708;\001",
	};

	return pieces[random_below(ARRAY_SIZE(pieces))];
}

static void write_text(void *arg)
{
	struct scene *scene = arg;

	lcd_print(scene->lcd, "%s", random_piece());
}

static void write_text_if_there(void *arg)
{
	const char *piece = random_piece();
	struct scene *scene = arg;

	if (write(scene->lcd, piece, strlen(piece)) < 0)
		check_eq(errno, ENODEV);
}

static void write_sysfs(void *arg)
{
	static const char *const files[] = {
		"contrast", "invert", "dither", "threshold", "icons", "symbols",
		"column_offset", "start_line",
	};

	attr_try_write(arg, files[random_below(ARRAY_SIZE(files))], "%u", random_below(2));
	attr_try_write(arg, "refresh_interval_ms", "%u", 100 * random_below(3));
}

static void read_if_there(const char *pattern)
{
	char *path = file_match(pattern), buffer[64];
	int fd = path ? open(path, O_RDONLY) : -1;

	while (fd >= 0 && read(fd, buffer, sizeof(buffer)) > 0)
		;
	close(fd);
}

static void use_the_rest(void *arg)
{
	struct board *board = arg;
	char *led = file_match(format("%s/leds/*/brightness", board->device));

	if (led)
		file_try_write(led, random_below(2) ? "1" : "0");
	read_if_there(format("%s/counters/bytes", board->device));
	read_if_there(format("%s/hwmon/*/temp1_input", board->device));
	read_if_there("/sys/kernel/debug/epson-lcd/*/ram");
}

/* Gives the users time to meet. A parallel bus takes long enough as it is. */
static void slow_down(struct board *board)
{
	/* No driver can keep the 5 ms from reset to power when the CPUs are all taken. */
	board_expect(board, "start-time");
	board_control(board, "slow %d", dt_has(board, "reg"));
}

static struct kms *show_with_kms(struct board *board)
{
	struct kms *kms = kms_open(board);

	kms_show(kms, kms_buffer(kms, KMS_R8, 0, 0));

	return kms;
}

static void unbinds_under_clients(const void *name)
{
	struct board *board = board_plug(name);
	int round;

	slow_down(board);
	for (round = 0; round < UNBINDS; round++) {
		struct fbdev *fb = fbdev_open(board);
		struct crowd *crowd = crowd_new();
		struct kms *kms = round % 2 ? show_with_kms(board) : NULL;

		fbdev_map(fb);
		crowd_add(crowd, write_fbdev, fb);
		crowd_add(crowd, draw_mapped, fb);
		crowd_add(crowd, write_sysfs, board);
		crowd_add(crowd, use_the_rest, board);
		if (kms)
			crowd_add(crowd, commit_or_flip, kms);

		crowd_run(crowd, 2);
		board_unbind(board);
		check_eq(board_register(board, "supply"), 0);
		sleep_ms(200);

		/* The old clients outlive the display's return. */
		board_bind(board);
		sleep_ms(200);
		crowd_stop(crowd);
		fbdev_close(fb);
		if (kms)
			kms_close(kms);
	}

	board_unbind(board);
	board_bind(board);
	scene_show(scene_open(board));
}

static void unbinds_under_writers(const void *name)
{
	struct board *board = board_plug(name);
	struct scene *scene = scene_open(board);
	struct crowd *crowd = crowd_new();
	int round;

	slow_down(board);
	crowd_add(crowd, write_text_if_there, scene);
	crowd_add(crowd, write_text_if_there, scene);
	crowd_add(crowd, write_sysfs, board);
	crowd_add(crowd, use_the_rest, board);

	for (round = 0; round < UNBINDS; round++) {
		crowd_run(crowd, 3);
		board_unbind(board);
		check_eq(board_register(board, "supply"), 0);
		crowd_run(crowd, 3);
		board_bind(board);
	}
	crowd_stop(crowd);
	scene_close(scene);

	/* A writer's last piece may have switched the new display off. */
	scene = scene_open(board);
	scene_blank(scene, false);
	scene_show(scene);
}

static void restore_defaults(struct scene *scene)
{
	struct board *board = scene->board;

	if (scene->fb) {
		attr_write(board, "invert", "0");
		attr_write(board, "dither", "0");
		attr_write(board, "column_offset", "0");
		attr_write(board, "start_line", "0");
	}
	attr_write(board, "contrast", "7");
	scene_blank(scene, false);
}

static void does_everything_at_once(const void *name)
{
	struct board *board = board_plug(name);
	struct scene *scene = scene_open(board);
	struct crowd *crowd = crowd_new();
	int round;

	slow_down(board);
	if (scene->fb) {
		fbdev_map(scene->fb);
		crowd_add(crowd, write_fbdev, scene->fb);
		crowd_add(crowd, draw_mapped, scene->fb);
		crowd_add(crowd, blank_fbdev, scene->fb);
	} else {
		crowd_add(crowd, write_text, scene);
	}
	crowd_add(crowd, write_sysfs, board);
	crowd_add(crowd, use_the_rest, board);

	for (round = 0; round < SUSPENDS; round++) {
		crowd_run(crowd, 5);
		suspend_and_resume();
	}
	crowd_stop(crowd);
	check_eq(board_counter(board, "suspends"), SUSPENDS);
	check_eq(board_counter(board, "lit_suspends"), 0);

	restore_defaults(scene);
	scene_show(scene);
	check_eq(board_register(board, "contrast"), 7);
}

static void suspends_under_a_kms_client(const void *name)
{
	struct board *board = board_plug(name);
	struct kms *kms = show_with_kms(board);
	struct image *image = image_random(kms->width, kms->height, 2);
	struct crowd *crowd = crowd_new();
	int round;

	slow_down(board);
	attr_write(board, "refresh_interval_ms", "50");
	crowd_add(crowd, commit_or_flip, kms);
	for (round = 0; round < SUSPENDS; round++) {
		crowd_run(crowd, 5);
		suspend_and_resume();
	}
	crowd_stop(crowd);

	kms_paint(kms->buffers, image);
	kms_commit(kms, kms->buffers, NULL, 0);
	glass_check(board, image);
}

void crowd_cases(void)
{
	for_boards("graphic-", unbinds_under_clients, "an unbind while fbdev and KMS clients draw");
	for_boards("text-", unbinds_under_writers, "an unbind while programs write");
	for_boards("graphic-", does_everything_at_once,
		   "draws, sysfs, blanking and suspend at once");
	for_boards("text-", does_everything_at_once, "text, sysfs, blanking and suspend at once");
	for_boards("graphic-spi", suspends_under_a_kms_client, "suspends while a KMS client flips");
}
