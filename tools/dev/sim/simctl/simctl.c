// SPDX-License-Identifier: GPL-2.0-only
/*
 * simctl: the simulated boards for shell scripts, and for people at the guest's prompt.
 */
#include <ctype.h>
#include <glob.h>
#include <unistd.h>

#include "../client/client.h"

#define EXIT_USAGE	2

static void do_list(char **args)
{
	static const char stem[] = "/proc/device-tree/sim-";
	glob_t found;
	size_t i;

	if (glob(format("%s*", stem), 0, NULL, &found))
		return;

	for (i = 0; i < found.gl_pathc; i++)
		puts(found.gl_pathv[i] + strlen(stem));
}

static void do_unplug_all(char **args)
{
	board_unplug_all();
}

static void do_plug(char **args)
{
	board_plug(args[0]);
}

static void do_prepare(char **args)
{
	board_prepare(args[0]);
}

static void do_attach(char **args)
{
	if (!board_attach(board_find(args[0])))
		exit(EXIT_FAILURE);
}

static void do_unplug(char **args)
{
	board_unplug(board_find(args[0]));
}

static struct board *attached(const char *name)
{
	struct board *board = board_find(name);

	if (!board->device)
		fail("%s is not plugged in", name);

	return board;
}

static void do_bind(char **args)
{
	board_bind(attached(args[0]));
}

static void do_unbind(char **args)
{
	board_unbind(attached(args[0]));
}

static void do_settle(char **args)
{
	board_settle(board_find(args[0]));
}

static void do_device(char **args)
{
	puts(attached(args[0])->device);
}

static void do_fb(char **args)
{
	puts(board_device_node(attached(args[0]), "graphics/fb*", "/dev"));
}

static void do_card(char **args)
{
	puts(board_device_node(attached(args[0]), "drm/card*", "/dev/dri"));
}

static void do_pgm(char **args)
{
	struct image *image = glass_image(board_find(args[0]));

	printf("P5\n%u %u\n255\n", image->width, image->height);
	fwrite(image->pixels, image->width, image->height, stdout);
}

static void do_text(char **args)
{
	puts(glass_text(board_find(args[0])));
}

static void print_outputs(const char *name, const u8 *states)
{
	static const char *const suffixes[] = { "", "", ":blink", ":fast" };
	const char *separator = "";
	unsigned int i;

	printf("%s=", name);
	for (i = 0; i < SIM_MAX_OUTPUTS; i++) {
		if (states[i] == SIM_OFF)
			continue;
		printf("%s%u%s", separator, i, suffixes[states[i] % ARRAY_SIZE(suffixes)]);
		separator = ",";
	}
	putchar('\n');
}

static void do_state(char **args)
{
	static const char *const kinds[] = { "icon", "indicator", "symbol", "signal", "led" };
	struct board *board = board_find(args[0]);
	struct sim_frame *frame = glass_read(board);
	unsigned int kind;

	printf("lit=%u\ndrive=%u\nbacklight=%ld\n", frame->lit, frame->drive,
	       board_register(board, "backlight"));
	printf("look=%s\n", sim_look_name(frame));
	printf("width=%u\nheight=%u\ncolumns=%u\nrows=%u\n", frame->width, frame->height,
	       frame->columns, frame->rows);
	for (kind = 0; kind < SIM_OUTPUT_KINDS; kind++)
		print_outputs(kinds[kind], frame->outputs[kind]);
}

static void do_look(char **args)
{
	puts(sim_look_name(glass_read(board_find(args[0]))));
}

static struct image *read_pgm(const char *path)
{
	static char file[SIM_MAX_PIXELS + 64];
	size_t size = file_read_bytes(path, file, sizeof(file) - 1);
	char *end = file + strlen("P5");
	unsigned long width = strtoul(end, &end, 10);
	unsigned long height = strtoul(end, &end, 10);
	unsigned long depth = strtoul(end, &end, 10);
	struct image *image;

	if (strncmp(file, "P5", 2) || depth != 255 || !isspace((u8)*end++) ||
	    width > SIM_MAX_PIXELS || height > SIM_MAX_PIXELS ||
	    width * height != size - (end - file))
		fail("%s is not an 8-bit binary PGM of a size that a glass can have", path);

	image = image_new(width, height);
	memcpy(image->pixels, end, width * height);

	return image;
}

static void do_wait(char **args)
{
	glass_wait(board_find(args[0]), read_pgm(args[1]));
}

static void do_wait_text(char **args)
{
	glass_wait_text(board_find(args[0]), args[1]);
}

static void do_register(char **args)
{
	puts(board_register_text(board_find(args[0]), args[1]));
}

static void do_counter(char **args)
{
	printf("%lld\n", board_counter(board_find(args[0]), args[1]));
}

static void do_control(char **args)
{
	struct board *board = board_find(*args++);
	const char *line = *args++;

	while (*args)
		line = format("%s %s", line, *args++);
	board_control(board, "%s", line);
}

static const struct command {
	const char *name;
	void (*run)(char **args);
	int least;
	const char *help;
} commands[] = {
	{ "list", do_list, 0, "                  the names of all boards" },
	{ "unplug-all", do_unplug_all, 0, "                  remove all boards" },
	{ "plug", do_plug, 1, "BOARD             plug it in; a driver must take the display" },
	{ "prepare", do_prepare, 1, "BOARD             plug in all but the display" },
	{ "attach", do_attach, 1, "BOARD             add the display; fails with no driver" },
	{ "unplug", do_unplug, 1, "BOARD             remove it" },
	{ "bind", do_bind, 1, "BOARD             bind the display's driver" },
	{ "unbind", do_unbind, 1, "BOARD             unbind it" },
	{ "settle", do_settle, 1, "BOARD             wait until the bus is quiet" },
	{ "device", do_device, 1, "BOARD             the display's folder in sysfs" },
	{ "fb", do_fb, 1, "BOARD             its /dev/fbN" },
	{ "card", do_card, 1, "BOARD             its /dev/dri/cardN" },
	{ "pgm", do_pgm, 1, "BOARD             the glass as a PGM; 255 is driven" },
	{ "text", do_text, 1, "BOARD             the text on the glass" },
	{ "state", do_state, 1, "BOARD             size, drive, icons and LEDs" },
	{ "look", do_look, 1, "BOARD             blank, faint, right, dark or black" },
	{ "wait", do_wait, 2, "BOARD FILE.pgm    wait for this picture" },
	{ "wait-text", do_wait_text, 2, "BOARD TEXT        wait for this text" },
	{ "register", do_register, 2, "BOARD KEY         one of the chip's registers" },
	{ "counter", do_counter, 2, "BOARD NAME        one of the board's counters" },
	{ "control", do_control, 2, "BOARD WORD...     send a command to the board" },
};

int main(int argc, char **argv)
{
	unsigned int i;

	/* A failure must not end up in the output that a script captures. */
	note_to(stderr);

	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		if (argc - 2 >= commands[i].least && !strcmp(argv[1], commands[i].name)) {
			commands[i].run(argv + 2);
			return EXIT_SUCCESS;
		}
	}

	fputs("Usage: simctl COMMAND ...\n", stderr);
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(stderr, "  %-10s %s\n", commands[i].name, commands[i].help);

	return EXIT_USAGE;
}
