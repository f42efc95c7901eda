// SPDX-License-Identifier: GPL-2.0-only
#include <linux/types.h>
#include <drm/drm_fbdev_generic.h>
