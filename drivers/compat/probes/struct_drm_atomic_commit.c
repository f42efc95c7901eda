// SPDX-License-Identifier: GPL-2.0-only
#include <drm/drm_atomic.h>

size_t probe = sizeof(struct drm_atomic_commit);
