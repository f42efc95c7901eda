// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading the kernel's log.
 */
#include <fcntl.h>
#include <unistd.h>

#include "internal.h"

#define RECORD_SIZE	2048
#define LINES_SHOWN	30

static int case_log = -1;
static char **lines;
static unsigned int line_count;

/* Returns a reader that sees what is logged from now on. */
int klog_open(void)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	if (fd < 0 || lseek(fd, 0, SEEK_END) < 0)
		fail("/dev/kmsg: %m");

	return fd;
}

/* Returns the next message, valid until the next call, or NULL. */
static const char *next_message(int fd)
{
	static char record[RECORD_SIZE];
	ssize_t length;

	do {
		length = read(fd, record, sizeof(record) - 1);
	} while (length < 0 && errno == EPIPE);
	if (length <= 0)
		return NULL;

	record[length] = '\0';
	*strchrnul(record, '\n') = '\0';

	return strchr(record, ';') + 1;
}

/* /dev/kmsg writes unusual bytes, and the backslash, as \xNN. */
static char *unescape(const char *message)
{
	char *text = zalloc(strlen(message) + 1), *end = text;

	while (*message) {
		if (message[0] == '\\' && message[1] == 'x' && strnlen(message, 4) == 4) {
			char digits[] = { message[2], message[3], '\0' };

			*end++ = strtoul(digits, NULL, 16);
			message += 4;
		} else {
			*end++ = *message++;
		}
	}

	return text;
}

void klog_forget(void)
{
	if (case_log >= 0)
		close(case_log);
	case_log = klog_open();
	while (line_count)
		free(lines[--line_count]);
}

/* Counts the lines that match an extended regular expression. */
unsigned int klog_count(const char *regex)
{
	unsigned int i, count = 0;
	const char *message;

	while ((message = next_message(case_log))) {
		lines = reallocarray(lines, line_count + 1, sizeof(*lines));
		if (!lines)
			fail("out of memory");
		lines[line_count++] = unescape(message);
	}

	for (i = 0; i < line_count; i++)
		count += matches(regex, lines[i]);

	return count;
}

void klog_expect(const char *regex)
{
	u64 deadline = 0;

	while (!klog_count(regex))
		if (!keep_waiting(&deadline))
			fail("the kernel did not log /%s/", regex);
}

bool klog_report_trouble(int fd)
{
	static const char *const marks[] = {
		"epson-sim: VIOLATION", "WARNING:", "BUG:", "UBSAN:", "Oops", "ERROR: memory leak",
	};
	const char *message;
	bool found = false;
	unsigned int i;

	while (!found && (message = next_message(fd)))
		for (i = 0; !found && i < ARRAY_SIZE(marks); i++)
			found = strstr(message, marks[i]);
	if (found)
		note("%s", message);

	return found;
}

/* Shows the last of the reader's messages. */
void klog_print(int fd)
{
	char *last[LINES_SHOWN] = { };
	unsigned int i, count = 0;
	const char *message;

	while ((message = next_message(fd))) {
		free(last[count % LINES_SHOWN]);
		last[count++ % LINES_SHOWN] = unescape(message);
	}

	for (i = count > LINES_SHOWN ? count - LINES_SHOWN : 0; i < count; i++) {
		note("kernel: %s", last[i % LINES_SHOWN]);
		free(last[i % LINES_SHOWN]);
	}
}
