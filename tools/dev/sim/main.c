// SPDX-License-Identifier: GPL-2.0-only
/*
 * Simulated boards for testing the Epson LCD drivers.
 *
 * A board is a device tree node /sim-NAME, which does nothing until NAME is
 * written to the "plug" file in debugfs.
 */
#include <linux/debugfs.h>
#include <linux/module.h>

#include "board.h"

#define PATH_SIZE	128

static LIST_HEAD(boards);
static DEFINE_MUTEX(boards_lock);
static struct dentry *debugfs_root;

static struct sim_board *find_board(const char *name)
{
	struct sim_board *board;

	list_for_each_entry(board, &boards, entry)
		if (!strcmp(board->name, name))
			return board;

	return NULL;
}

static int plug(const char *name)
{
	struct device_node *node;
	struct sim_board *board;
	char path[PATH_SIZE];

	if (find_board(name))
		return -EEXIST;

	snprintf(path, sizeof(path), "/sim-%s", name);
	node = of_find_node_by_path(path);
	if (!node)
		return -ENOENT;

	board = sim_board_create(node);
	of_node_put(node);
	if (IS_ERR(board))
		return PTR_ERR(board);

	list_add(&board->entry, &boards);
	sim_debugfs_add(board, debugfs_root);

	return 0;
}

static void unplug_board(struct sim_board *board)
{
	debugfs_remove(board->debugfs);
	list_del(&board->entry);
	sim_board_destroy(board);
}

static int unplug(const char *name)
{
	struct sim_board *board = find_board(name);

	if (!board)
		return -ENOENT;

	unplug_board(board);

	return 0;
}

static int apply_overlay(const char *name)
{
	char path[PATH_SIZE];

	snprintf(path, sizeof(path), "/overlay-%s", name);

	return sim_overlay_apply(path);
}

static int remove_overlay(const char *name)
{
	return sim_overlay_remove();
}

static struct action {
	const char *file;
	int (*run)(const char *name);
} actions[] = {
	{ "plug", plug },
	{ "unplug", unplug },
	{ "apply-overlay", apply_overlay },
	{ "remove-overlay", remove_overlay },
};

static ssize_t action_write(struct file *file, const char __user *buffer, size_t count,
			    loff_t *position)
{
	const struct action *action = file->private_data;
	char *name;
	int ret;

	if (count > PATH_SIZE - sizeof("/overlay-"))
		return -ENAMETOOLONG;

	name = memdup_user_nul(buffer, count);
	if (IS_ERR(name))
		return PTR_ERR(name);

	mutex_lock(&boards_lock);
	ret = action->run(strim(name));
	mutex_unlock(&boards_lock);
	kfree(name);

	return ret ?: count;
}

static const struct file_operations action_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = action_write,
};

static struct platform_driver *const drivers[] = {
	&sim_gpio_driver,
	&sim_supply_driver,
	&sim_backlight_driver,
	&sim_adc_driver,
	&sim_clock_driver,
	&sim_spi_driver,
};

static int __init sim_init(void)
{
	unsigned int i;
	int ret;

	ret = platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (ret)
		return ret;

	debugfs_root = debugfs_create_dir("epson-sim", NULL);
	for (i = 0; i < ARRAY_SIZE(actions); i++)
		debugfs_create_file(actions[i].file, 0200, debugfs_root, &actions[i], &action_fops);

	return 0;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	struct sim_board *board, *next;

	list_for_each_entry_safe(board, next, &boards, entry)
		unplug_board(board);
	sim_overlay_remove();
	debugfs_remove(debugfs_root);
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated boards with Epson LCD controllers, for tests");
MODULE_LICENSE("GPL");
