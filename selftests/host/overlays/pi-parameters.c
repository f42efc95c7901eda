// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: pi-parameters [NAME[=VALUE]]... <overlay.dtbo >plain.dtbo
 *
 * Applies a Raspberry Pi overlay's parameters as the firmware does, and leaves
 * an overlay for fdtoverlay or a running kernel. It knows the forms of
 * __overrides__ that our overlays use, and refuses any other.
 */
#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TREE_SIZE	(128 * 1024)
#define TEXT_SIZE	4096
#define MAX_FRAGMENTS	64

static uint64_t tree[TREE_SIZE / sizeof(uint64_t)];

static int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

static uint32_t number(const char *text)
{
	unsigned long value;
	char *end;

	if (!strcmp(text, "on") || !strcmp(text, "off"))
		return !strcmp(text, "on");
	value = strtoul(text, &end, 0);
	if (!*text || *end)
		errx(1, "'%s' is neither an integer nor on or off", text);
	return value;
}

/* Each property of __fixups__ is a list of "path:property:offset". */
static void move_fixups(const char *from, const char *to)
{
	int fixups = must(fdt_path_offset(tree, "/__fixups__"), "__fixups__");
	size_t from_length = strlen(from);
	int property;

	fdt_for_each_property_offset(property, tree, fixups) {
		char moved[TEXT_SIZE];
		const char *label, *list, *entry;
		int size, used = 0;

		list = fdt_getprop_by_offset(tree, property, &label, &size);
		for (entry = list; entry < list + size; entry += strlen(entry) + 1) {
			bool below = !strncmp(entry, from, from_length) &&
				     strchr("/:", entry[from_length]);

			used += 1 + snprintf(moved + used, sizeof(moved) - used, "%s%s",
					     below ? to : "", entry + (below ? from_length : 0));
			if (used >= TEXT_SIZE)
				errx(1, "too many references to %s", label);
		}
		must(fdt_setprop(tree, fixups, strdupa(label), moved, used), "fixup");
	}
}

static void rename_node(int node, const char *name)
{
	char from[256], to[256], mirror[512];

	must(fdt_get_path(tree, node, from, sizeof(from)), name);
	must(fdt_set_name(tree, node, name), name);
	must(fdt_get_path(tree, node, to, sizeof(to)), name);
	move_fixups(from, to);

	snprintf(mirror, sizeof(mirror), "/__local_fixups__%s", from);
	node = fdt_path_offset(tree, mirror);
	if (node >= 0)
		must(fdt_set_name(tree, node, name), mirror);
}

/* "+1-2=3!4" turns fragments on, off, to the value and to its opposite. */
static void switch_fragments(char *list, const char *value)
{
	while (*list) {
		char operation = *list, path[32];
		int fragment;
		bool on;

		if (!strchr("+-=!", operation))
			errx(1, "bad fragment list '%s'", list);
		on = operation == '+' || (operation == '=' && number(value)) ||
		     (operation == '!' && !number(value));
		snprintf(path, sizeof(path), "/fragment@%lu", strtoul(list + 1, &list, 10));
		fragment = must(fdt_path_offset(tree, path), path);
		rename_node(fdt_first_subnode(tree, fragment), on ? "__overlay__" : "__dormant__");
	}
}

static void set_cell(int node, const char *name, int offset, uint32_t value)
{
	fdt32_t cells[256] = { 0 };
	int size, needed = offset + sizeof(*cells);
	const void *old = fdt_getprop(tree, node, name, &size);
	bool is_address = !strcmp(name, "reg");
	char unit_name[64];

	if (offset % sizeof(*cells) || needed > (int)sizeof(cells) || size > (int)sizeof(cells))
		errx(1, "%s has no cell at %d", name, offset);
	if (old)
		memcpy(cells, old, size);
	cells[offset / sizeof(*cells)] = cpu_to_fdt32(value);

	/* An address renames its node, and is a property only where it already was. */
	if (old || !is_address)
		must(fdt_setprop(tree, node, name, cells, size > needed ? size : needed), name);
	if (is_address) {
		const char *old_name = fdt_get_name(tree, node, NULL);

		snprintf(unit_name, sizeof(unit_name), "%.*s@%x",
			 (int)strcspn(old_name, "@"), old_name, value);
		rename_node(node, unit_name);
	}
}

/* The table reads "key='value',key='value'}". */
static const char *look_up(char *table, const char *key)
{
	while (table && *table != '}') {
		const char *entry = strsep(&table, "=");
		const char *value;

		if (!table || *table++ != '\'')
			errx(1, "bad table at '%s'", entry);
		value = strsep(&table, "'");
		if (!strcmp(entry, key))
			return value;
		if (table && *table == ',')
			table++;
	}
	errx(1, "no entry for '%s'", key);
}

/* The target is "name", "name:offset" or "name?", then perhaps "=value" or "{table}". */
static void set_property(int node, char *target, const char *value)
{
	char *suffix = target + strcspn(target, "={");
	char *type = target + strcspn(target, ":?={");
	char type_mark = *type;

	if (*suffix == '=')
		value = suffix + 1;
	else if (*suffix == '{')
		value = look_up(suffix + 1, value);
	*suffix = '\0';
	*type = '\0';
	if (!*value || strpbrk(target, ".;#!["))
		errx(1, "unsupported target '%s'", target);

	if (type_mark == ':')
		set_cell(node, target, number(type + 1), number(value));
	else if (type_mark != '?')
		must(fdt_setprop_string(tree, node, target, value), target);
	else if (number(value))
		must(fdt_setprop_empty(tree, node, target), target);
	else if (fdt_getprop(tree, node, target, NULL))
		must(fdt_delprop(tree, node, target), target);
}

/* An override is a list of pairs: a phandle, or 0 for the fragments, and a string. */
static void apply(char *word)
{
	const char *name = strsep(&word, "=");
	const char *value = word ?: "on";
	char *copy, *next, *target;
	const void *override;
	int size;

	override = fdt_getprop(tree, fdt_path_offset(tree, "/__overrides__"), name, &size);
	if (!override)
		errx(1, "unknown parameter '%s'", name);
	copy = malloc(size);
	if (!copy)
		err(1, "%s", name);
	memcpy(copy, override, size);

	for (next = copy; next < copy + size;) {
		uint32_t phandle = fdt32_ld((const fdt32_t *)next);

		target = next + sizeof(phandle);
		next = target + strlen(target) + 1;
		if (phandle)
			set_property(must(fdt_node_offset_by_phandle(tree, phandle), name),
				     target, value);
		else
			switch_fragments(target, value);
	}
	free(copy);
}

static int node_at(const char *prefix, const char *path)
{
	char full[512];

	snprintf(full, sizeof(full), "%s%s", prefix, path);
	return fdt_path_offset(tree, full);
}

/* Moves the properties of one node to another, both below the prefix. */
static void move_properties(const char *prefix, const char *from, const char *to)
{
	char name[64], value[TEXT_SIZE];
	const char *old_name, *old_value;
	int property, size;

	while ((property = fdt_first_property_offset(tree, node_at(prefix, from))) >= 0) {
		old_value = fdt_getprop_by_offset(tree, property, &old_name, &size);
		if (size > TEXT_SIZE)
			errx(1, "%s is too long", old_name);
		snprintf(name, sizeof(name), "%s", old_name);
		memcpy(value, old_value, size);
		must(fdt_delprop(tree, node_at(prefix, from), name), name);
		if (strcmp(name, "phandle"))
			must(fdt_setprop(tree, node_at(prefix, to), name, value, size), name);
	}
}

static void make_local_fixups_node(const char *path)
{
	int node = must(node_at("/__local_fixups__", ""), "__local_fixups__");
	char *rest = strdupa(path + 1);

	while (rest) {
		const char *name = strsep(&rest, "/");
		int child = fdt_subnode_offset(tree, node, name);

		node = child >= 0 ? child : must(fdt_add_subnode(tree, node, name), name);
	}
}

/* A kernel takes no fragment whose target is in the overlay, so merge those here. */
static void merge_inner_fragment(const char *fragment)
{
	const fdt32_t *phandle = fdt_getprop(tree, node_at(fragment, ""), "target", NULL);
	char from[256], to[256];
	int target;

	target = phandle ? fdt_node_offset_by_phandle(tree, fdt32_ld(phandle)) : -1;
	if (target < 0 || node_at(fragment, "/__overlay__") < 0)
		return;

	snprintf(from, sizeof(from), "%s/__overlay__", fragment);
	must(fdt_get_path(tree, target, to, sizeof(to)), fragment);
	move_properties("", from, to);
	move_fixups(from, to);
	make_local_fixups_node(to);
	move_properties("/__local_fixups__", from, to);
	rename_node(node_at("", from), "__dormant__");
}

int main(int argc, char **argv)
{
	if (!fread(tree, 1, sizeof(tree), stdin))
		errx(1, "no overlay on standard input");
	must(fdt_open_into(tree, tree, sizeof(tree)), "standard input");

	for (int i = 1; i < argc; i++)
		apply(argv[i]);

	for (int i = 0; i < MAX_FRAGMENTS; i++) {
		char fragment[32];

		snprintf(fragment, sizeof(fragment), "/fragment@%d", i);
		merge_inner_fragment(fragment);
	}

	/* The firmware keeps an overlay's labels private. */
	must(fdt_del_node(tree, node_at("/__symbols__", "")), "__symbols__");
	must(fdt_pack(tree), "pack");
	return fwrite(tree, fdt_totalsize(tree), 1, stdout) != 1;
}
