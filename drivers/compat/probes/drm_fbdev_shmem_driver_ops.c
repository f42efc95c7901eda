// SPDX-License-Identifier: GPL-2.0-only
#include <drm/drm_drv.h>
#include <drm/drm_fbdev_shmem.h>

struct drm_driver probe = { DRM_FBDEV_SHMEM_DRIVER_OPS };
