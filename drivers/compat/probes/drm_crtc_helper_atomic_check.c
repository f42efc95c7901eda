// SPDX-License-Identifier: GPL-2.0-only
#include <drm/drm_crtc.h>
#include <drm/drm_crtc_helper.h>

void *probe = drm_crtc_helper_atomic_check;
