/* SPDX-License-Identifier: GPL-2.0-only */
/* As compat.h, for DRM; apart because the other modules build without it */
#ifndef EPSON_COMPAT_DRM_H
#define EPSON_COMPAT_DRM_H

#include <linux/dma-mapping.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fbdev_shmem.h>
#include <drm/drm_gem_shmem_helper.h>

/* In this order: each wraps drm_client_setup() */
#include "fbdev-pages.h"
#include "fbdev-damage.h"

#ifndef HAVE_STRUCT_DRM_ATOMIC_COMMIT
#define drm_atomic_commit drm_atomic_state
#endif

#ifndef HAVE_DRM_GEM_SHMEM_PRIME_IMPORT_NO_MAP
/*
 * These kernels map an imported buffer for DMA, though only the CPU reads it.
 * That needs a mask, which an SPI device lacks; the widest avoids bouncing.
 */
static inline int compat_drm_dev_register(struct drm_device *drm, unsigned long flags)
{
	return dma_coerce_mask_and_coherent(drm->dev, DMA_BIT_MASK(64)) ?:
	       drm_dev_register(drm, flags);
}

#define drm_dev_register compat_drm_dev_register
#endif

/* 6.18 pads rows to 8 bytes, but programs take those of /dev/fbN to be unpadded */
static inline int compat_dumb_create(struct drm_file *file, struct drm_device *drm,
				     struct drm_mode_create_dumb *args)
{
	int ret = drm_gem_shmem_dumb_create(file, drm, args);

	if (!ret)
		args->pitch = DIV_ROUND_UP(args->width * args->bpp, BITS_PER_BYTE);

	return ret;
}

#define drm_gem_shmem_dumb_create compat_dumb_create

/* The kernels that lack this macro are the ones that want a date */
#ifndef HAVE_DRM_FBDEV_SHMEM_DRIVER_OPS
#define DRM_FBDEV_SHMEM_DRIVER_OPS .date = "0"
#endif

#endif
