// SPDX-License-Identifier: GPL-2.0-only
/* Runs "lcdctl tune" at a pseudo-terminal. */
#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <utmp.h>

#include "tune.h"

#define PAUSE_MS	5

struct terminal *terminal_start(struct board *board)
{
	struct terminal *terminal = zalloc(sizeof(*terminal));

	/* It only costs time here, and could hide a change that the driver forgets to send. */
	attr_write(board, "refresh_interval_ms", "0");
	check(!openpty(&terminal->fd, &terminal->its_side, NULL, NULL, NULL));
	terminal->pid = fork();
	if (!terminal->pid) {
		close(terminal->fd);
		login_tty(terminal->its_side);
		dup2(creat(RESULT, 0644), STDOUT_FILENO);
		execlp("lcdctl", "lcdctl", "tune", "-d", basename(board->device), NULL);
		_exit(127);
	}
	return terminal;
}

static bool read_more(struct terminal *terminal, int timeout_ms)
{
	struct pollfd source = { .fd = terminal->fd, .events = POLLIN };
	char *end = terminal->text + terminal->length, *question;
	ssize_t size;

	if (poll(&source, 1, timeout_ms) < 1)
		return false;
	size = read(terminal->fd, end, sizeof(terminal->text) - terminal->length - 1);
	check(size > 0);
	end[size] = '\0';

	while ((question = strstr(terminal->text + 1, "Question "))) {
		memmove(terminal->text, question, strlen(question) + 1);
		terminal->questions++;
	}
	terminal->length = strlen(terminal->text);
	return true;
}

static bool has_ended(struct terminal *terminal)
{
	siginfo_t info = { };

	waitid(P_PID, terminal->pid, &info, WEXITED | WNOHANG | WNOWAIT);
	return info.si_pid;
}

/* The last line, as the terminal shows it */
const char *terminal_status(struct terminal *terminal)
{
	return strrchr(terminal->text, '\r') ?: "";
}

/* Waits until something new ends in a prompt. Returns false if the program ends instead. */
bool terminal_await_prompt(struct terminal *terminal)
{
	u64 deadline = now_ms() + DEADLINE_MS;

	while (!read_more(terminal, 500) || !strstr(terminal_status(terminal), "> ")) {
		if (has_ended(terminal))
			return false;
		if (now_ms() > deadline)
			fail("no prompt after: %s", terminal->text);
	}
	while (read_more(terminal, PAUSE_MS))
		;
	return true;
}

bool terminal_says(struct terminal *terminal, const char *words)
{
	return strstr(terminal->text, words);
}

void terminal_type(struct terminal *terminal, const char *keys)
{
	check_eq(write(terminal->fd, keys, strlen(keys)), strlen(keys));
	terminal->keys++;
}

/* Returns the exit status, and checks that the terminal is fit for a shell again. */
int terminal_finish(struct terminal *terminal)
{
	struct termios modes;
	int status;

	check_eq(waitpid(terminal->pid, &status, 0), terminal->pid);
	check(WIFEXITED(status));
	if (terminal->fd >= 0) {
		while (read_more(terminal, 0))
			;
		check(!tcgetattr(terminal->fd, &modes));
		check(modes.c_lflag & ICANON && modes.c_lflag & ECHO && modes.c_cc[VSUSP]);
	}
	return WEXITSTATUS(status);
}
