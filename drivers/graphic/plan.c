// SPDX-License-Identifier: GPL-2.0-only
/*
 * The cheapest way to write the bytes that changed
 *
 * To get to the next changed byte we can set the page, the column, both or
 * neither, and rewrite unchanged bytes for the rest of the way. Whichever we
 * choose, the chip is in the same state once that byte is written. So taking
 * the cheapest way each time is optimal among the plans that go through RAM in
 * order and end each run on a changed byte.
 */

#include <linux/align.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/unaligned.h>

#include "plan.h"

/* The first changed byte from @at, or @end. Padding is zero in both images. */
static unsigned int glcd_find_change(const struct glcd_plan *plan, unsigned int at,
				     unsigned int end)
{
	const u8 *held = plan->held, *wanted = plan->wanted;

	while (at < end && held[at] == wanted[at]) {
		if (IS_ALIGNED(at, sizeof(long)) &&
		    *(const long *)(held + at) == *(const long *)(wanted + at))
			at += sizeof(long);
		else
			at++;
	}

	return min(at, end);
}

/* The first unchanged byte from @at, or @end */
static unsigned int glcd_skip_changes(const struct glcd_plan *plan, unsigned int at,
				      unsigned int end)
{
	const u8 *held = plan->held, *wanted = plan->wanted;

	/* Taking 1 from each byte sets a top bit that was clear only if one of them is 0 */
	for (; at + sizeof(long) <= end; at += sizeof(long)) {
		unsigned long changes = get_unaligned((const unsigned long *)(held + at)) ^
					get_unaligned((const unsigned long *)(wanted + at));

		if ((changes - REPEAT_BYTE(0x01)) & ~changes & REPEAT_BYTE(0x80))
			break;
	}
	while (at < end && held[at] != wanted[at])
		at++;

	return at;
}

/* Cost up to @target of a run from @start, or U32_MAX if it never gets there */
static u32 glcd_approach_cost(const struct glcd_plan *plan, struct glcd_address start,
			      struct glcd_address target)
{
	const struct glcd_costs *costs = plan->costs;
	int pages = target.page - start.page;
	int distance = pages * plan->layout->columns + target.column - start.column;
	u32 cost = 0;

	if (start.page < 0 || start.column < 0 || distance < 0 || (pages && !costs->wraps))
		return U32_MAX;

	if (start.page != plan->counter.page)
		cost += costs->page;
	if (start.column != plan->counter.column)
		cost += costs->column;
	if (cost)
		cost += costs->address;

	return cost + costs->transfer + distance * costs->byte;
}

/* Each counter is kept, or set as close to the target as the other one allows */
static u32 glcd_best_approach(const struct glcd_plan *plan, struct glcd_address target,
			      struct glcd_address *best)
{
	const struct glcd_address counter = plan->counter;
	const struct glcd_address starts[] = {
		target,
		counter,
		{ target.page, counter.column },
		{ target.page - 1, counter.column },
		{ counter.page, plan->layout->columns - 1 },
	};
	u32 cost, least = U32_MAX;
	unsigned int i;

	*best = target;
	for (i = 0; i < ARRAY_SIZE(starts); i++) {
		cost = glcd_approach_cost(plan, starts[i], target);
		if (cost < least) {
			least = cost;
			*best = starts[i];
		}
	}

	return least;
}

static struct glcd_address glcd_address_of(const struct glcd_plan *plan, unsigned int offset)
{
	return (struct glcd_address){ offset / plan->layout->stride,
				      offset % plan->layout->stride };
}

/* Leave the counter as writing the byte at @offset does */
static void glcd_pass(struct glcd_plan *plan, unsigned int offset)
{
	const struct glcd_layout *layout = plan->layout;

	plan->counter = glcd_address_of(plan, offset);
	if (++plan->counter.column < layout->columns)
		return;

	if (plan->costs->wraps) {
		plan->counter.page = (plan->counter.page + 1) % glcd_pages(layout);
		plan->counter.column = 0;
	} else {
		plan->counter.column = GLCD_UNKNOWN;
	}
}

/* Extend a run over each gap that is no dearer to rewrite than to jump */
static unsigned int glcd_find_last(struct glcd_plan *plan, unsigned int last, unsigned int limit)
{
	const struct glcd_costs *costs = plan->costs;
	u32 least_jump = min(costs->page, costs->column) + costs->address + costs->transfer;
	struct glcd_address start;

	for (;;) {
		unsigned int next;
		u32 rewrite;

		last = glcd_skip_changes(plan, last + 1, limit) - 1;
		next = glcd_find_change(plan, last + 1, limit);
		rewrite = (next - last - 1) * costs->byte;
		if (next == limit)
			return last;

		if (rewrite > least_jump) {
			glcd_pass(plan, last);
			if (rewrite > glcd_best_approach(plan, glcd_address_of(plan, next), &start))
				return last;
		}
		last = next;
	}
}

/**
 * glcd_plan_next() - find the next run to write
 * @plan: the walk
 * @run: the result; its bytes follow one another in the wanted image
 *
 * Return: false if nothing more differs.
 */
bool glcd_plan_next(struct glcd_plan *plan, struct glcd_run *run)
{
	unsigned int stride = plan->layout->stride, end = glcd_image_size(plan->layout);
	unsigned int first = glcd_find_change(plan, plan->next, end), last;
	struct glcd_address target;

	if (first == end)
		return false;

	target = glcd_address_of(plan, first);
	plan->cost += glcd_best_approach(plan, target, &run->start);
	run->set_page = run->start.page != plan->counter.page;
	run->set_column = run->start.column != plan->counter.column;

	/* A layout that wraps has no padding between its pages */
	last = glcd_find_last(plan, first, plan->costs->wraps ? end : (target.page + 1) * stride);
	run->len = last + 1 - (run->start.page * stride + run->start.column);

	plan->cost += (last + 1 - first) * plan->costs->byte;
	plan->next = last + 1;
	glcd_pass(plan, last);

	return true;
}
