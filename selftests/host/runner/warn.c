// SPDX-License-Identifier: GPL-2.0-only
#include <linux/bug.h>
#include <linux/module.h>

static int __init warn_init(void)
{
	WARN(true, "a warning for the runner to notice\n");

	return 0;
}
module_init(warn_init);

MODULE_DESCRIPTION("Raises a kernel warning");
MODULE_LICENSE("GPL");
