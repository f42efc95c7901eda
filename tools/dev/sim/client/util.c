// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text, files, time and random numbers.
 */
#include <fcntl.h>
#include <glob.h>
#include <regex.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "client.h"

#define FIRST_POLL_MS	2
#define LONGEST_POLL_MS	100

static unsigned short random_state[3];

char *vformat(const char *format, va_list args)
{
	char *text;

	if (vasprintf(&text, format, args) < 0)
		abort();

	return text;
}

char *format(const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	text = vformat(format, args);
	va_end(args);

	return text;
}

void *zalloc(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		fail("out of memory");

	return memory;
}

/* Compiling is slow, and callers try one expression on many lines. */
bool matches(const char *regex, const char *text)
{
	static regex_t compiled;
	static char *source;

	if (!source || strcmp(source, regex)) {
		if (source)
			regfree(&compiled);
		free(source);
		source = format("%s", regex);
		if (regcomp(&compiled, regex, REG_EXTENDED | REG_NOSUB))
			fail("bad regular expression: %s", regex);
	}

	return !regexec(&compiled, text, 0, NULL, 0);
}

static int open_to_read(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);

	if (fd < 0)
		fail("%s: %m", path);

	return fd;
}

static size_t read_fully(int fd, const char *path, char *buffer, size_t size)
{
	size_t length = 0;

	while (length < size) {
		ssize_t count = read(fd, buffer + length, size - length);

		if (count < 0)
			fail("reading %s: %m", path);
		if (!count)
			break;
		length += count;
	}

	return length;
}

size_t file_read_bytes(const char *path, void *buffer, size_t size)
{
	int fd = open_to_read(path);
	size_t length = read_fully(fd, path, buffer, size);

	close(fd);

	return length;
}

char *file_read(const char *path)
{
	size_t length = 0, size = 256;
	int fd = open_to_read(path);
	char *text = NULL;

	do {
		size *= 4;
		text = realloc(text, size + 1);
		if (!text)
			fail("out of memory");
		length += read_fully(fd, path, text + length, size - length);
	} while (length == size);
	close(fd);

	if (length && text[length - 1] == '\n')
		length--;
	text[length] = '\0';

	return text;
}

int file_try_write(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	int ret = 0;

	if (fd < 0)
		return -errno;

	if (write(fd, text, strlen(text)) < 0)
		ret = -errno;
	close(fd);

	return ret;
}

void file_write(const char *path, const char *text)
{
	int ret = file_try_write(path, text);

	if (ret)
		fail("writing \"%s\" to %s: %s", text, path, strerror(-ret));
}

bool file_exists(const char *path)
{
	return !access(path, F_OK);
}

/* Returns the first path that fits the shell pattern, or NULL. */
char *file_match(const char *pattern)
{
	glob_t found;
	char *path;

	if (glob(pattern, 0, NULL, &found))
		return NULL;

	path = format("%s", found.gl_pathv[0]);
	globfree(&found);

	return path;
}

/* Returns the command's exit status. */
int shell(const char *format, ...)
{
	va_list args;
	char *command;
	int status;

	va_start(args, format);
	command = vformat(format, args);
	va_end(args);

	fflush(stdout);
	status = system(command);
	if (!WIFEXITED(status))
		fail("\"%s\" was killed", command);
	free(command);

	return WEXITSTATUS(status);
}

u64 now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000ULL + now.tv_nsec / 1000;
}

u64 now_ms(void)
{
	return now_us() / 1000;
}

void sleep_ms(unsigned int ms)
{
	struct timespec left = { ms / 1000, ms % 1000 * 1000000 };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

/*
 * For polling: start with *deadline = 0, and look again while this is true.
 * The pauses grow, since looking costs the host time and sleeping does not.
 */
bool keep_waiting(u64 *deadline)
{
	u64 now = now_ms(), pause;

	if (!*deadline)
		*deadline = now + DEADLINE_MS;
	if (now >= *deadline)
		return false;

	pause = FIRST_POLL_MS + (now + DEADLINE_MS - *deadline);
	sleep_ms(pause < LONGEST_POLL_MS ? pause : LONGEST_POLL_MS);

	return true;
}

void random_seed(u32 seed)
{
	random_state[0] = 0x330e;
	random_state[1] = seed;
	random_state[2] = seed >> 16;
}

u32 random_u32(void)
{
	return jrand48(random_state);
}

u32 random_below(u32 limit)
{
	return (u64)random_u32() * limit >> 32;
}
