/* SPDX-License-Identifier: GPL-2.0-only */
/* Applying an overlay, for the simulated board. */
#ifndef EPSON_COMPAT_OF_OVERLAY_H
#define EPSON_COMPAT_OF_OVERLAY_H

#include <linux/of.h>

#ifndef HAVE_OF_OVERLAY_BASE
#define of_overlay_fdt_apply(blob, size, id, base) of_overlay_fdt_apply((void *)blob, size, id)
#endif

#endif
