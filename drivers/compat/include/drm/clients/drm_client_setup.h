/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPSON_COMPAT_DRM_CLIENT_SETUP_H
#define EPSON_COMPAT_DRM_CLIENT_SETUP_H

/* Some stable kernels have this header, but no shmem support behind it */
#ifdef HAVE_DRM_FBDEV_SHMEM_DRIVER_OPS
#include <drm/drm_client_setup.h>
#else
#include <drm/drm_fbdev_shmem.h>

struct drm_format_info;

static inline void drm_client_setup(struct drm_device *dev, const struct drm_format_info *format)
{
	drm_fbdev_shmem_setup(dev, 32);
}
#endif

#endif
