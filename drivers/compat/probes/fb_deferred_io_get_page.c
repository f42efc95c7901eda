// SPDX-License-Identifier: GPL-2.0-only
#include <linux/fb.h>

struct fb_deferred_io probe = { .get_page = NULL };
