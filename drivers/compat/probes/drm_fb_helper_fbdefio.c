// SPDX-License-Identifier: GPL-2.0-only
#include <drm/drm_fb_helper.h>

struct drm_fb_helper probe = { .fbdefio.delay = 1 };
