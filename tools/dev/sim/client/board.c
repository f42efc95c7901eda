// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plugging boards in, and reading their debugfs, device tree and sysfs files.
 */
#include <dirent.h>
#include <endian.h>
#include <glob.h>

#include "client.h"

#define DEVICE_TREE	"/proc/device-tree"
#define QUIET_MS	100
#define TIDY_MS		200

static const char *suite_name(void)
{
	return getenv("SIM_SUITE") ?: program_invocation_short_name;
}

/* Returns the names of the suite's boards that begin so, sorted, then NULL. */
char **board_list(const char *prefix)
{
	char *stem = format(DEVICE_TREE "/sim-%s-", suite_name());
	glob_t found;
	size_t i;

	if (glob(format("%s%s*", stem, prefix), 0, NULL, &found))
		fail("%s has no board whose name begins with \"%s\"", suite_name(), prefix);

	for (i = 0; i < found.gl_pathc; i++)
		found.gl_pathv[i] += strlen(stem);

	return found.gl_pathv;
}

static bool is_on_spi(struct board *board)
{
	return strchr(board->node, '@');
}

static void find_device(struct board *board)
{
	char *driver;

	if (is_on_spi(board))
		board->device = file_match(format("/sys/devices/platform/%s.spi/spi_master/*/*.0",
						  board->name));
	else
		board->device = file_match(format("/sys/devices/platform/%s.display", board->name));

	driver = board->device ? realpath(format("%s/driver", board->device), NULL) : NULL;
	if (driver)
		board->driver = driver;
}

/* Finds a board of this suite, or any by its whole name, plugged in or not. */
struct board *board_find(const char *name)
{
	struct board *board = zalloc(sizeof(*board));

	board->name = format("%s-%s", suite_name(), name);
	if (!file_exists(format(DEVICE_TREE "/sim-%s", board->name)))
		board->name = name;
	if (!file_exists(format(DEVICE_TREE "/sim-%s", board->name)))
		fail("there is no board \"%s\"", name);

	board->debugfs = format(SIM_DEBUGFS "/%s", board->name);
	board->node = format(DEVICE_TREE "/sim-%s/display", board->name);
	if (!file_exists(board->node))
		board->node = format(DEVICE_TREE "/sim-%s/spi/display@0", board->name);
	if (file_exists(board->debugfs))
		find_device(board);

	return board;
}

/* Plugs in a board with none of its devices. */
struct board *board_plug_empty(const char *name)
{
	struct board *board = board_find(name);

	file_write(SIM_DEBUGFS "/plug", board->name);

	return board;
}

/* Plugs in all of a board but its display. */
struct board *board_prepare(const char *name)
{
	struct board *board = board_plug_empty(name);

	board_control(board, "add providers");

	return board;
}

/*
 * The kernel frees a departed display later, which takes milliseconds under
 * KASAN. The emulator stops the other processor meanwhile, and a start that met
 * this would be blamed for the time.
 */
static void let_the_kernel_tidy_up(void)
{
	sleep_ms(TIDY_MS);
}

/* Adds the display's device, and returns whether a driver took it. */
bool board_attach(struct board *board)
{
	let_the_kernel_tidy_up();
	board_control(board, "add display");
	find_device(board);
	if (!board->device)
		fail("%s: the display has no device", board->name);

	return board_bound(board);
}

struct board *board_plug(const char *name)
{
	struct board *board = board_prepare(name);

	if (!board_attach(board))
		fail("%s: no driver took the display", board->name);

	return board;
}

void board_unplug(struct board *board)
{
	file_write(SIM_DEBUGFS "/unplug", board->name);
	board->device = NULL;
}

void board_unplug_all(void)
{
	DIR *folder = opendir(SIM_DEBUGFS);
	struct dirent *entry;

	if (!folder)
		return;

	while ((entry = readdir(folder)))
		if (entry->d_type == DT_DIR && entry->d_name[0] != '.')
			file_write(SIM_DEBUGFS "/unplug", entry->d_name);
	closedir(folder);
	file_write(SIM_DEBUGFS "/remove-overlay", "1");
}

void board_apply_overlay(const char *name)
{
	file_write(SIM_DEBUGFS "/apply-overlay", format("%s-%s", suite_name(), name));
}

void board_remove_overlay(void)
{
	file_write(SIM_DEBUGFS "/remove-overlay", "1");
}

bool board_bound(struct board *board)
{
	if (!board->device)
		return false;

	/* A deferred probe runs in the background, and makes the link before it is done. */
	board_control(board, "finish-probes");
	if (!board->driver)
		find_device(board);

	return attr_exists(board, "driver");
}

int board_try_bind(struct board *board)
{
	const char *device = basename(board->device);
	int ret;

	let_the_kernel_tidy_up();
	if (board->driver)
		return file_try_write(format("%s/bind", board->driver), device);

	ret = file_try_write(format("%s/subsystem/drivers_probe", board->device), device);

	return ret ?: board_bound(board) ? 0 : -ENODEV;
}

void board_bind(struct board *board)
{
	int ret = board_try_bind(board);

	if (ret)
		fail("%s: bind: %s", board->name, strerror(-ret));
}

void board_unbind(struct board *board)
{
	attr_write(board, "driver/unbind", "%s", basename(board->device));
}

void board_control(struct board *board, const char *text, ...)
{
	char *path = format("%s/control", board->debugfs), *command;
	va_list args;

	va_start(args, text);
	command = vformat(text, args);
	va_end(args);

	file_write(path, command);
	free(command);
	free(path);
}

/* Returns one of the board's text files in debugfs. */
char *board_file(struct board *board, const char *name)
{
	char *path = format("%s/%s", board->debugfs, name);
	char *text = file_read(path);

	free(path);

	return text;
}

static char *find_value(struct board *board, const char *file, const char *section,
			const char *key)
{
	char *text = board_file(board, file), *rest = strstr(text, section), *line;
	size_t length = strlen(key);

	while ((line = strsep(&rest, "\n"))) {
		if (!strncmp(line, key, length) && line[length] == '=') {
			char *value = format("%s", line + length + 1);

			free(text);
			return value;
		}
	}

	fail("%s: no \"%s\" in its %s", board->name, key, file);
}

static long long to_number(const char *what, char *text)
{
	long long number;
	char *end;

	number = strtoll(text, &end, strncmp(text, "0x", 2) ? 10 : 16);
	if (end == text || *end)
		fail("%s is \"%s\", not a number", what, text);
	free(text);

	return number;
}

char *board_device_node(struct board *board, const char *pattern, const char *folder)
{
	u64 deadline = 0;
	char *found;

	while (!(found = file_match(format("%s/%s", board->device, pattern))))
		if (!keep_waiting(&deadline))
			fail("%s has no %s", board->name, pattern);

	return format("%s/%s", folder, basename(found));
}

long long board_counter(struct board *board, const char *name)
{
	return to_number(name, find_value(board, "counters", "", name));
}

static char *find_register(struct board *board, const char *key)
{
	const char *dot = strchr(key, '.');

	/* As in "second.start_line" */
	if (dot)
		return find_value(board, "registers", format("[%.*s]", (int)(dot - key), key),
				  dot + 1);

	return find_value(board, "registers", "", key);
}

const char *board_register_text(struct board *board, const char *key)
{
	return find_register(board, key);
}

long board_register(struct board *board, const char *key)
{
	return to_number(key, find_register(board, key));
}

void board_wait_register(struct board *board, const char *key, long want)
{
	u64 deadline = 0;

	while (board_register(board, key) != want)
		if (!keep_waiting(&deadline))
			fail("%s: %s is %ld, not %ld", board->name, key, board_register(board, key),
			     want);
}

/* Waits until the bus has been quiet for a while, counted from this call. */
void board_settle(struct board *board)
{
	u64 deadline = now_ms() + DEADLINE_MS;

	do {
		if (now_ms() > deadline)
			fail("%s: the bus does not fall quiet", board->name);
		sleep_ms(QUIET_MS);
	} while (board_counter(board, "idle_ms") < QUIET_MS);
}

void board_expect(struct board *board, const char *kinds)
{
	board_control(board, "expect %s", kinds);
}

/* Counts violations of a kind, or of any. Only about the first hundred keep their kind. */
unsigned int board_violations(struct board *board, const char *kind)
{
	unsigned int count = 0;
	char *rest, *line;

	if (!kind)
		return board_counter(board, "violations");

	rest = board_file(board, "violations");
	while ((line = strsep(&rest, "\n")))
		count += !strcmp(strsep(&line, ":"), kind);

	return count;
}

bool dt_has(struct board *board, const char *property)
{
	return file_exists(format("%s/%s", board->node, property));
}

u32 dt_u32(struct board *board, const char *property, u32 absent)
{
	u32 cell;

	if (!dt_has(board, property))
		return absent;

	if (file_read_bytes(format("%s/%s", board->node, property), &cell, sizeof(cell)) < 4)
		fail("%s: %s is not a number", board->name, property);

	return be32toh(cell);
}

/* Returns the property's first string, or NULL. */
const char *dt_string(struct board *board, const char *property)
{
	return dt_has(board, property) ? file_read(format("%s/%s", board->node, property)) : NULL;
}

static const char *attr_path(struct board *board, const char *name)
{
	static _Thread_local char path[512];

	if (!board->device)
		fail("%s: the display is not attached", board->name);
	snprintf(path, sizeof(path), "%s/%s", board->device, name);

	return path;
}

bool attr_exists(struct board *board, const char *name)
{
	return file_exists(attr_path(board, name));
}

char *attr_read(struct board *board, const char *name)
{
	return file_read(attr_path(board, name));
}

long long attr_number(struct board *board, const char *name)
{
	return to_number(name, attr_read(board, name));
}

int attr_try_write(struct board *board, const char *name, const char *format, ...)
{
	va_list args;
	char *text;
	int ret;

	va_start(args, format);
	text = vformat(format, args);
	va_end(args);

	ret = file_try_write(attr_path(board, name), text);
	free(text);

	return ret;
}

void attr_write(struct board *board, const char *name, const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	text = vformat(format, args);
	va_end(args);

	file_write(attr_path(board, name), text);
	free(text);
}
