// SPDX-License-Identifier: GPL-2.0-only
#include <linux/rmap.h>

void *probe = mapping_wrprotect_range;
