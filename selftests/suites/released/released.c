// SPDX-License-Identifier: GPL-2.0-only
/*
 * What was written for version 0.1.0 still works. host/released-names.sh has the
 * names that need no guest.
 */
#include "../../common/scene.h"

/* Calls @visit for each name of a kind, and fails if there is none. */
static void each_name(const char *kind, void (*visit)(const char *name, const void *arg),
		      const void *arg)
{
	char *rest = file_read("/0.1.0.names"), *line, *name;
	unsigned int count = 0;

	while ((line = strsep(&rest, "\n"))) {
		if (strcmp(strsep(&line, " "), kind))
			continue;
		for (; (name = strsep(&line, " ")); count++)
			visit(name, arg);
	}
	check(count);
}

static void shows_its_picture(const void *name)
{
	struct board *board = board_prepare(name);
	struct scene *scene;

	if (dt_has(board, "test,excused"))
		board_expect(board, dt_string(board, "test,excused"));
	check(board_attach(board));

	/* One preset had its two middle greys swapped. */
	scene = scene_open(board);
	scene->greys = 2;
	scene_show(scene);
	check_eq(board_register(board, "contrast"), dt_u32(board, "epson,contrast", 0));
}

static void can_be_read(const char *name, const void *device)
{
	char *path = file_match(format("%s/%s", (const char *)device, name));

	if (!path)
		fail("%s has gone", name);
	file_read(path);
}

static void has_its_files(const void *part)
{
	each_name(format("sysfs-%s", (const char *)part), can_be_read, board_plug(part)->device);
}

static void is_a_member(const char *name, const void *json)
{
	if (!strstr(json, format("\"%s\":", name)))
		fail("%s has gone", name);
}

static void lists_its_members(const void *unused)
{
	board_plug("st7565");
	board_plug("s1d12205");
	check_eq(shell("lcdctl list --json >/tmp/json"), 0);
	each_name("json", is_a_member, file_read("/tmp/json"));
}

int main(void)
{
	for_boards("preset-", shows_its_picture, "the node of 0.1.0 shows its picture");
	for_boards("s", has_its_files, "the sysfs files of 0.1.0 are there");
	tap_case(lists_its_members, NULL, "lcdctl list --json has the members of 0.1.0");

	return tap_finish();
}
