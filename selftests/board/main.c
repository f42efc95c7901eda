// SPDX-License-Identifier: GPL-2.0-only
/*
 * The suite for whatever displays are bound, with no simulator. It cannot see the
 * glass, so it goes by the driver's counters, the chip's RAM and the person.
 */
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "board.h"

static volatile sig_atomic_t interrupted;

struct run {
	struct display *display;
	const struct check *check;
};

/* No check may leave a failed transfer behind it. */
static void run_check(const void *arg)
{
	const struct run *run = arg;
	struct board *board = run->display->board;
	long long errors = attr_number(board, "counters/errors");

	run->check->run(run->display);
	if (attr_number(board, "counters/errors") != errors)
		fail("bus transfers have failed; see dmesg");
}

static void record(struct display *display, const struct check *check)
{
	int status = tap_case(run_check, &(struct run) { display, check }, "%s: %s",
			      display->board->name, check->name);

	display->results = format("%s%s%s %s", display->results, *display->results ? ", " : "",
				  check->name,
				  status == EXIT_SKIP ? "skipped" : status ? "FAILED" : "ok");
}

static void show_card(const void *arg)
{
	const struct display *display = arg;

	note("The glass should show %s.",
	     display->graphic ? graphic_show_card(display) : character_show_card(display));
}

static void nobody_looked(const void *display)
{
	skip("there is no terminal to ask at");
}

static void looked_right(const void *display)
{
}

static void looked_wrong(const void *display)
{
	fail("the glass does not look right; see Documentation/troubleshooting.rst");
}

/* A case has a process group of its own, which may not read the terminal. */
static void ask(struct display *display)
{
	struct check check = { "glass", nobody_looked };
	char answer[80] = "";

	if (isatty(STDIN_FILENO)) {
		record(display, &(struct check) { "card", show_card });
		while (!interrupted && !strpbrk(answer, "yYnN")) {
			fputs("# Does it? [y/n] ", stderr);
			if (!fgets(answer, sizeof(answer), stdin))
				return;
		}
		check.run = strpbrk(answer, "nN") ? looked_wrong : looked_right;
	}
	record(display, &check);
}

/* A failure in the library ends the process, and must not end this one. */
static bool restore(const struct display *display)
{
	int status = 0;

	fflush(stdout);
	if (!fork()) {
		setpgid(0, 0);
		display_restore(display);
		exit(EXIT_SUCCESS);
	}
	while (wait(&status) < 0 && errno == EINTR)
		;

	return !status;
}

static void interrupt(int number)
{
	interrupted = true;
}

int main(void)
{
	const struct sigaction action = { .sa_handler = interrupt };
	size_t count, i;
	struct display *displays = displays_find(&count);
	bool restored = true;
	int status;

	if (!count || geteuid()) {
		printf("TAP version 13\n1..0 # SKIP %s\n",
		       count ? "this needs root" : "no display is bound; try lcdctl doctor");
		return EXIT_SKIP;
	}

	sigaction(SIGINT, &action, NULL);
	sigaction(SIGTERM, &action, NULL);
	sigaction(SIGHUP, &action, NULL);
	signal(SIGPIPE, SIG_IGN);
	tap_keep_boards();

	for (i = 0; i < count && !interrupted; i++) {
		struct display *display = &displays[i];
		const struct check *check = display->graphic ? graphic_checks : character_checks;

		display_save(display);
		for (; check->name && !interrupted; check++)
			record(display, check);
		if (!interrupted)
			ask(display);
		restored &= restore(display);
	}

	status = tap_finish();
	if (interrupted)
		fail("interrupted; the displays are as they were");
	print_summary(displays, count);

	return restored ? status : EXIT_FAILURE;
}
