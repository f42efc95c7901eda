/* SPDX-License-Identifier: GPL-2.0-only */
/* Older kernels give &class_interface.add_dev a second argument */
#ifndef EPSON_COMPAT_CLASS_INTERFACE_H
#define EPSON_COMPAT_CLASS_INTERFACE_H

#ifndef HAVE_CLASS_INTERFACE_ADD_DEV_ALONE

#include <linux/device.h>

struct compat_class_interface {
	struct class_interface real;
	struct class *class;
	int (*add_dev)(struct device *dev);
};

static inline int compat_class_interface_add_dev(struct device *dev, struct class_interface *real)
{
	return container_of(real, struct compat_class_interface, real)->add_dev(dev);
}

static inline int compat_class_interface_register(struct compat_class_interface *interface)
{
	interface->real.class = interface->class;
	interface->real.add_dev = compat_class_interface_add_dev;

	return class_interface_register(&interface->real);
}

static inline void compat_class_interface_unregister(struct compat_class_interface *interface)
{
	class_interface_unregister(&interface->real);
}

#define class_interface compat_class_interface
#define class_interface_register compat_class_interface_register
#define class_interface_unregister compat_class_interface_unregister

#endif
#endif
