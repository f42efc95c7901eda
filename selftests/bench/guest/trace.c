// SPDX-License-Identifier: GPL-2.0-only
/* Allocations and wake-ups, counted by the kernel's histogram triggers. */
#include <fcntl.h>
#include <sys/mount.h>
#include <unistd.h>

#include "bench.h"

#define TRACEFS			"/sys/kernel/tracing"
#define BY_STACK		"hist:keys=common_stacktrace:vals=bytes_alloc:size=8192"
#define BY_FUNCTION		"hist:keys=function.sym"

static const char * const allocation_events[] = { "kmem/kmalloc", "kmem/kmem_cache_alloc" };

static const char * const wakeup_events[] = {
	"workqueue/workqueue_execute_start",
	"timer/timer_expire_entry",
	"timer/hrtimer_expire_entry",
};

void trace_init(void)
{
	if (mount("tracefs", TRACEFS, "tracefs", 0, NULL))
		fail("mounting tracefs: %m");
}

static void start_histogram(const char *event, const char *trigger)
{
	file_write(format(TRACEFS "/events/%s/trigger", event), trigger);
}

static char *end_histogram(const char *event, const char *trigger)
{
	char *text = file_read(format(TRACEFS "/events/%s/hist", event));

	file_write(format(TRACEFS "/events/%s/trigger", event), format("!%s", trigger));
	check(strstr(text, "Dropped: 0"));

	return text;
}

static unsigned long number_after(const char *line, const char *label)
{
	const char *found = strstr(line, label);

	return found ? strtoul(found + strlen(label), NULL, 10) : 0;
}

static bool is_ours(const char *symbol)
{
	return strstr(symbol, "[epson_") && !strstr(symbol, "[epson_sim]");
}

/* An allocation is the drivers' own if they are on its stack, and none of these is nearer. */
static bool is_foreign(const char *symbol)
{
	/* The last reports a large allocation that its caller reports again. */
	return strstr(symbol, "[epson_sim]") || strstr(symbol, "duplicate_state") ||
	       strstr(symbol, "drm_atomic_") || strstr(symbol, "__kmalloc_large_node");
}

static void add_allocations(struct allocations *total, char *histogram)
{
	bool own = false, foreign = false, only_allocators = true, direct = false;
	char *line;

	/* An entry is "{ stacktrace:", a frame a line from the innermost, "} hitcount: ...". */
	while ((line = strsep(&histogram, "\n"))) {
		if (line[0] == '{') {
			own = false;
			foreign = false;
			direct = false;
			only_allocators = true;
		} else if (line[0] == '}') {
			if (own)
				total->own_count += number_after(line, "hitcount:");
			if (direct)
				total->own_bytes += number_after(line, "bytes_alloc:");
		} else if (!own && !foreign) {
			foreign = is_foreign(line);
			own = !foreign && is_ours(line);
			direct = own && only_allocators;
			only_allocators &= strstr(line, "alloc") || strstr(line, "trigger");
		}
	}
}

void trace_allocations_start(void)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(allocation_events); i++)
		start_histogram(allocation_events[i], BY_STACK);
}

struct allocations trace_allocations_stop(void)
{
	struct allocations total = { };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(allocation_events); i++)
		add_allocations(&total, end_histogram(allocation_events[i], BY_STACK));

	return total;
}

/* How often a timer or work item of the drivers, DRM or fbdev runs in this time. */
unsigned long trace_wakeups(unsigned int ms)
{
	unsigned long count = 0;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wakeup_events); i++)
		start_histogram(wakeup_events[i], BY_FUNCTION);

	sleep_ms(ms);

	for (i = 0; i < ARRAY_SIZE(wakeup_events); i++) {
		char *line, *histogram = end_histogram(wakeup_events[i], BY_FUNCTION);

		while ((line = strsep(&histogram, "\n")))
			if (is_ours(line) || strstr(line, "[drm") || strstr(line, " fb_"))
				count += number_after(line, "hitcount:");
	}

	return count;
}
