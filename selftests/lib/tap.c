// SPDX-License-Identifier: GPL-2.0-only
/*
 * Running cases, each in a process group of its own, and reporting them as TAP.
 */
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "internal.h"

/* In the guest's time, in which sleeping is free. */
#define CASE_TIMEOUT_S	1800

static unsigned int cases, failures;
static bool keeps_boards;

void skip(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vnote(format, args);
	va_end(args);
	exit(EXIT_SKIP);
}

void check_at(const char *file, int line, const char *what, bool holds)
{
	if (!holds)
		fail("%s:%d: %s does not hold", basename(file), line, what);
}

void check_eq_at(const char *file, int line, const char *what, long long got, long long want)
{
	if (got != want)
		fail("%s:%d: %s is %lld, not %lld", basename(file), line, what, got, want);
}

void check_range_at(const char *file, int line, const char *what, long long got,
		    long long low, long long high)
{
	if (got < low || got > high)
		fail("%s:%d: %s is %lld, not %lld..%lld", basename(file), line, what, got, low,
		     high);
}

void check_str_at(const char *file, int line, const char *what, const char *got, const char *want)
{
	if (!got || strcmp(got, want))
		fail("%s:%d: %s is \"%s\", not \"%s\"", basename(file), line, what,
		     got ?: "(null)", want);
}

static u32 hash_text(const char *text)
{
	u32 hash = 0;

	while (*text)
		hash = hash * 31 + (u8)*text++;

	return hash;
}

/* Returns the case's wait status, once all of its processes are gone. */
static int run_forked(void (*run)(const void *arg), const void *arg, const char *name)
{
	int status;
	pid_t pid;

	fflush(stdout);
	pid = fork();
	if (pid < 0)
		fail("fork: %m");

	if (!pid) {
		setpgid(0, 0);
		alarm(CASE_TIMEOUT_S);
		random_seed(hash_text(name) + hash_text(getenv("TAP_SEED") ?: ""));
		klog_forget();
		run(arg);
		exit(EXIT_SUCCESS);
	}

	while (waitpid(pid, &status, 0) < 0 && errno == EINTR)
		;
	kill(-pid, SIGKILL);
	while (waitpid(-pid, NULL, 0) > 0)
		;

	return status;
}

static void begin(void)
{
	static bool begun;

	if (begun)
		return;

	begun = true;
	printf("TAP version 13\n");
	/* Processes that a case leaves behind become ours to wait for. */
	prctl(PR_SET_CHILD_SUBREAPER, 1);
}

/* For a suite that takes the displays as it finds them. */
void tap_keep_boards(void)
{
	keeps_boards = true;
}

int tap_case(void (*run)(const void *arg), const void *arg, const char *name, ...)
{
	const char *only = getenv("TAP_ONLY");
	int status, log, whole_log;
	bool skipped, passed;
	va_list args;
	char *title;

	va_start(args, name);
	title = vformat(name, args);
	va_end(args);

	begin();
	if (only && !matches(only, title))
		return EXIT_SKIP;

	log = klog_open();
	whole_log = klog_open();
	status = run_forked(run, arg, title);
	if (!keeps_boards)
		board_unplug_all();

	if (WIFSIGNALED(status))
		note("killed: %s", strsignal(WTERMSIG(status)));
	skipped = WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SKIP;
	passed = !klog_report_trouble(log) && (!status || skipped);
	if (!passed) {
		klog_print(whole_log);
		failures++;
	}

	if (passed && skipped)
		printf("ok %u %s # SKIP\n", ++cases, title);
	else if (passed)
		printf("ok %u %s\n", ++cases, title);
	else
		printf("not ok %u %s\n", ++cases, title);
	close(log);
	close(whole_log);

	return !passed ? EXIT_FAILURE : skipped ? EXIT_SKIP : EXIT_SUCCESS;
}

int tap_finish(void)
{
	begin();
	printf("1..%u\n", cases);

	return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
