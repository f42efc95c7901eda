/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The few kernel facilities that a chip model may use, for the host too.
 * Models also build for 32-bit ARM kernels: no floats, no 64-bit division.
 */
#ifndef SIM_PORTABLE_H
#define SIM_PORTABLE_H

#ifdef __KERNEL__

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/types.h>

#define sim_zalloc(size)	kzalloc(size, GFP_KERNEL)
#define sim_free(memory)	kfree(memory)

#else

#include <errno.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <linux/types.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32
#define u64	__u64

#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	((2UL << (high)) - (1UL << (low)))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define fallthrough		__attribute__((__fallthrough__))
#define __printf(text, first)	__attribute__((__format__(__printf__, text, first)))

#define sim_zalloc(size)	calloc(1, size)
#define sim_free(memory)	free(memory)

#endif

#endif
