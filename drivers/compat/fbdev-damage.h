/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Makes fbdev emulation pass on every change, and soon. No kernel does both:
 *
 * - Up to 6.18 at least, a write that ends at the end of its only row gives a
 *   damage box with no width, which is dropped.
 * - Later kernels wait for a vblank before they pass damage on.
 * - All of them leave a store through mmap for 50 ms.
 *
 * The helper has no hooks for this, so its worker is replaced while we are bound.
 */
#ifndef EPSON_COMPAT_FBDEV_DAMAGE_H
#define EPSON_COMPAT_FBDEV_DAMAGE_H

#ifdef CONFIG_DRM_FBDEV_EMULATION

#include <linux/fb.h>

#include <drm/clients/drm_client_setup.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_managed.h>

/* A timer fires up to a jiffy late, which makes 20 ms at worst */
#define COMPAT_MMAP_DELAY	(HZ / 100)

static work_func_t compat_helpers_damage_work;

static inline struct fb_info *compat_fb_info(struct drm_fb_helper *helper)
{
#ifdef HAVE_DRM_FB_HELPER_INFO
	return helper->info;
#else
	return helper->fbdev;
#endif
}

/* Merged boxes do not tell which one had no width, but its rows are in them */
static inline void compat_widen_damage(struct drm_fb_helper *helper)
{
	helper->damage_clip.x1 = 0;
	helper->damage_clip.x2 = helper->fb->width;
}

#ifdef HAVE_DRM_FB_HELPER_FB_DIRTY
static inline void compat_damage_work(struct work_struct *work)
{
	struct drm_fb_helper *helper = container_of(work, struct drm_fb_helper, damage_work);
	struct drm_clip_rect clip;

	if (compat_fb_info(helper)->state != FBINFO_STATE_RUNNING) {
		compat_helpers_damage_work(work);
		return;
	}

	spin_lock_irq(&helper->damage_lock);
	compat_widen_damage(helper);
	clip = helper->damage_clip;
	helper->damage_clip = (struct drm_clip_rect){ .x1 = U16_MAX, .y1 = U16_MAX };
	spin_unlock_irq(&helper->damage_lock);

	if (!helper->funcs->fb_dirty(helper, &clip))
		return;

	/* For the next change to take along */
	spin_lock_irq(&helper->damage_lock);
	helper->damage_clip.y1 = min(helper->damage_clip.y1, clip.y1);
	helper->damage_clip.y2 = max(helper->damage_clip.y2, clip.y2);
	spin_unlock_irq(&helper->damage_lock);
}
#else
/* The worker also copies from a shadow here. A write can add rows, but never narrow the box. */
static inline void compat_damage_work(struct work_struct *work)
{
	struct drm_fb_helper *helper = container_of(work, struct drm_fb_helper, damage_work);

	spin_lock_irq(&helper->damage_lock);
	compat_widen_damage(helper);
	spin_unlock_irq(&helper->damage_lock);

	compat_helpers_damage_work(work);
}
#endif

/* A workqueue knows a running work by its function, so a flush would miss the old one */
static inline void compat_replace_work(struct work_struct *work, work_func_t func)
{
	flush_work(work);
#ifdef HAVE_DISABLE_WORK_SYNC
	disable_work_sync(work);
	work->func = func;
	enable_work(work);
	schedule_work(work);
#else
	WRITE_ONCE(work->func, func);
	__flush_workqueue(system_wq);
#endif
}

/* An open /dev/fbN outlives the unbind, and its last close lets this module go */
static inline void compat_restore_damage_work(void *data)
{
	struct drm_fb_helper *helper = data;

	compat_replace_work(&helper->damage_work, compat_helpers_damage_work);
}

#ifdef HAVE_DRM_FB_HELPER_FBDEFIO
static inline void compat_shorten_mmap_delay(struct drm_fb_helper *helper)
{
	helper->fbdefio.delay = COMPAT_MMAP_DELAY;
}
#else
/* All cards share one &fb_deferred_io here. Ours gets its own, unless it is open already. */
static inline void compat_shorten_mmap_delay(struct drm_fb_helper *helper)
{
	struct fb_deferred_io *own = drmm_kzalloc(helper->dev, sizeof(*own), GFP_KERNEL);
	struct fb_info *info = compat_fb_info(helper);

	if (!own)
		return;

	own->delay = COMPAT_MMAP_DELAY;
	own->deferred_io = info->fbdefio->deferred_io;
	INIT_LIST_HEAD(&own->pagereflist);
#ifdef HAVE_FB_DEFERRED_IO_LOCK
	mutex_init(&own->lock);
#endif

	lock_fb_info(info);
	if (refcount_read(&info->count) == 1)
		info->fbdefio = own;
	unlock_fb_info(info);
}
#endif

static inline void compat_fbdev_prompt_setup(struct drm_device *dev,
					     const struct drm_format_info *format)
{
	struct drm_fb_helper *helper;

	drm_client_setup(dev, format);
	helper = dev->fb_helper;
	if (!helper || !helper->fb)
		return;

	compat_shorten_mmap_delay(helper);
	compat_helpers_damage_work = helper->damage_work.func;
	if (!devm_add_action(dev->dev, compat_restore_damage_work, helper))
		compat_replace_work(&helper->damage_work, compat_damage_work);
}

#undef drm_client_setup
#define drm_client_setup compat_fbdev_prompt_setup

#endif
#endif
