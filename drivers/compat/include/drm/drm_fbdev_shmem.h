/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPSON_COMPAT_DRM_FBDEV_SHMEM_H
#define EPSON_COMPAT_DRM_FBDEV_SHMEM_H

#ifdef HAVE_DRM_FBDEV_GENERIC_H
#include <drm/drm_fbdev_generic.h>
#else
#include <drm/drm_fb_helper.h>
#endif

#define drm_fbdev_shmem_setup drm_fbdev_generic_setup

#endif
