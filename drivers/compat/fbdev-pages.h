/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Some kernels, 6.12 among them, map a GEM buffer's own shmem pages through
 * /dev/fbN. Deferred I/O overwrites page->mapping for that, and leaves it NULL.
 * Freeing the buffer then spins for ever in shmem, so an unbind after an mmap
 * would hang. Give the pages their mapping back before shmem sees them again.
 *
 * Kernels with mapping_wrprotect_range() leave page->mapping alone, and those
 * without &fb_deferred_io.get_page map a copy.
 */
#ifndef EPSON_COMPAT_FBDEV_PAGES_H
#define EPSON_COMPAT_FBDEV_PAGES_H

#if defined(HAVE_FB_DEFERRED_IO_GET_PAGE) && !defined(HAVE_MAPPING_WRPROTECT_RANGE)

#include <drm/clients/drm_client_setup.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_shmem_helper.h>

static inline void compat_fbdev_vunmap(struct drm_gem_object *obj, struct iosys_map *map)
{
	struct drm_gem_shmem_object *shmem = to_drm_gem_shmem_obj(obj);
	size_t i;

	/* The last mapping is fbdev's own, and goes after deferred I/O has ended */
	if (shmem->vmap_use_count == 1)
		for (i = 0; i < obj->size >> PAGE_SHIFT; i++)
			shmem->pages[i]->mapping = obj->filp->f_mapping;

	drm_gem_shmem_object_vunmap(obj, map);
}

static inline void compat_drm_client_setup(struct drm_device *dev,
					   const struct drm_format_info *format)
{
	static const struct drm_gem_object_funcs funcs = {
		.free = drm_gem_shmem_object_free,
		.print_info = drm_gem_shmem_object_print_info,
		.pin = drm_gem_shmem_object_pin,
		.unpin = drm_gem_shmem_object_unpin,
		.get_sg_table = drm_gem_shmem_object_get_sg_table,
		.vmap = drm_gem_shmem_object_vmap,
		.vunmap = compat_fbdev_vunmap,
		.mmap = drm_gem_shmem_object_mmap,
		.vm_ops = &drm_gem_shmem_vm_ops,
	};

	drm_client_setup(dev, format);
	if (dev->fb_helper && dev->fb_helper->fb)
		dev->fb_helper->fb->obj[0]->funcs = &funcs;
}

#define drm_client_setup compat_drm_client_setup

#endif
#endif
