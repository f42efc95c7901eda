/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * DRM's vblank timer, for kernels that have none. It ticks at whole multiples of
 * the frame time, so a timestamp follows from the clock alone.
 */
#ifndef EPSON_COMPAT_DRM_VBLANK_HELPER_H
#define EPSON_COMPAT_DRM_VBLANK_HELPER_H

#include <linux/hrtimer.h>
#include <linux/math64.h>
#include <linux/spinlock.h>

#include <drm/drm_atomic.h>
#include <drm/drm_managed.h>
#include <drm/drm_vblank.h>

/* For a device's only CRTC, in &drm_device.dev_private */
struct compat_vblank_timer {
	struct hrtimer timer;
	struct drm_crtc *crtc;
	spinlock_t lock;	/* the period, and starting the timer */
	u32 period_ns;		/* 0 while it is off */
};

static inline ktime_t compat_last_tick(u32 period_ns)
{
	return div_u64(ktime_get_ns(), period_ns) * period_ns;
}

static inline void compat_await_tick(struct compat_vblank_timer *vblank)
{
	hrtimer_start(&vblank->timer, compat_last_tick(vblank->period_ns) + vblank->period_ns,
		      HRTIMER_MODE_ABS);
}

static inline enum hrtimer_restart compat_vblank_tick(struct hrtimer *timer)
{
	struct compat_vblank_timer *vblank = container_of(timer, typeof(*vblank), timer);
	unsigned long flags;

	spin_lock_irqsave(&vblank->lock, flags);
	if (vblank->period_ns)
		compat_await_tick(vblank);
	spin_unlock_irqrestore(&vblank->lock, flags);

	drm_crtc_handle_vblank(vblank->crtc);

	return HRTIMER_NORESTART;
}

static inline void compat_set_vblank_period(struct drm_crtc *crtc, u32 period_ns)
{
	struct compat_vblank_timer *vblank = crtc->dev->dev_private;
	unsigned long flags;

	spin_lock_irqsave(&vblank->lock, flags);
	vblank->crtc = crtc;
	vblank->period_ns = period_ns;
	/* A tick under way needs the locks that our caller holds, so do not wait for it */
	if (period_ns)
		compat_await_tick(vblank);
	else
		hrtimer_try_to_cancel(&vblank->timer);
	spin_unlock_irqrestore(&vblank->lock, flags);
}

static inline int compat_enable_vblank(struct drm_crtc *crtc)
{
	u32 period_ns = crtc->dev->vblank->framedur_ns;

	compat_set_vblank_period(crtc, period_ns);

	return period_ns ? 0 : -EINVAL;
}

static inline void compat_disable_vblank(struct drm_crtc *crtc)
{
	compat_set_vblank_period(crtc, 0);
}

static inline bool compat_get_vblank_timestamp(struct drm_crtc *crtc, int *max_error,
					       ktime_t *time, bool in_vblank_irq)
{
	u32 period_ns = READ_ONCE(crtc->dev->vblank->framedur_ns);

	if (period_ns)
		*time = compat_last_tick(period_ns);

	return period_ns;
}

#define DRM_CRTC_VBLANK_TIMER_FUNCS				\
	.enable_vblank = compat_enable_vblank,			\
	.disable_vblank = compat_disable_vblank,		\
	.get_vblank_timestamp = compat_get_vblank_timestamp

static inline void drm_crtc_vblank_atomic_flush(struct drm_crtc *crtc,
						struct drm_atomic_commit *state)
{
	struct drm_crtc_state *crtc_state = drm_atomic_get_new_crtc_state(state, crtc);

	if (!crtc_state->event)
		return;

	spin_lock_irq(&crtc->dev->event_lock);
	if (drm_crtc_vblank_get(crtc))
		drm_crtc_send_vblank_event(crtc, crtc_state->event);
	else
		drm_crtc_arm_vblank_event(crtc, crtc_state->event);
	crtc_state->event = NULL;
	spin_unlock_irq(&crtc->dev->event_lock);
}

static inline void compat_end_vblank_timer(struct drm_device *dev, void *timer)
{
	hrtimer_cancel(timer);
}

static inline int compat_drm_vblank_init(struct drm_device *dev, unsigned int crtcs)
{
	struct compat_vblank_timer *vblank = drmm_kzalloc(dev, sizeof(*vblank), GFP_KERNEL);

	if (!vblank)
		return -ENOMEM;

	spin_lock_init(&vblank->lock);
#ifdef HAVE_HRTIMER_SETUP
	hrtimer_setup(&vblank->timer, compat_vblank_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
#else
	hrtimer_init(&vblank->timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	vblank->timer.function = compat_vblank_tick;
#endif
	dev->dev_private = vblank;

	return drm_vblank_init(dev, crtcs) ?:
	       drmm_add_action(dev, compat_end_vblank_timer, &vblank->timer);
}

#define drm_vblank_init compat_drm_vblank_init

#endif
