// SPDX-License-Identifier: GPL-2.0-only
/* The planner, judged by a chip that has nothing but RAM, counters and a meter */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>

#include "../../drivers/graphic/plan.c"

#define MAX_IMAGE	(21 * 256)

struct plan_case {
	const char *name;
	struct glcd_layout layout;
	struct glcd_costs costs;
};

struct bench {
	const struct plan_case *shape;
	struct rnd_state random;
	struct glcd_address counter;
	u8 held[MAX_IMAGE] __aligned(8);
	u8 wanted[MAX_IMAGE] __aligned(8);
	u8 ram[MAX_IMAGE];
};

/* Columns, stride, ring pages; byte, transfer, page, column, address, wraps */
static const struct plan_case real_cases[] = {
	{ "132 columns at 4 MHz", { 132, 136, 8, .has_icon_page = true }, { 2, 10, 2, 4, 10 } },
	{ "132 columns at 400 kHz", { 132, 136, 8, .has_icon_page = true },
	  { 20, 10, 20, 40, 10 } },
	{ "132 columns on GPIO", { 132, 136, 8, .has_icon_page = true }, { 1, 1, 1, 2, 1 } },
	{ "80 columns, no icons", { 80, 80, 4 }, { 1, 1, 1, 1, 1 } },
	{ "256 columns that wrap", { 256, 256, 20, .has_icon_page = true },
	  { 2, 10, 24, 24, 12, true } },
};

static const struct plan_case small_cases[] = {
	{ "cheap jumps", { 13, 16, 2, .has_icon_page = true }, { 2, 1, 2, 4, 1 } },
	{ "dear jumps", { 13, 16, 2, .has_icon_page = true }, { 2, 5, 2, 4, 5 } },
	{ "cheap jumps, wrapping", { 16, 16, 2, .has_icon_page = true },
	  { 2, 1, 6, 6, 3, true } },
	{ "dear jumps, wrapping", { 16, 16, 2, .has_icon_page = true },
	  { 2, 4, 12, 12, 6, true } },
};

static void plan_case_name(const struct plan_case *shape, char *name)
{
	strscpy(name, shape->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(real, real_cases, plan_case_name);
KUNIT_ARRAY_PARAM(small, small_cases, plan_case_name);

static u32 below(struct bench *bench, u32 limit)
{
	return prandom_u32_state(&bench->random) % limit;
}

static struct bench *new_bench(struct kunit *test)
{
	struct bench *bench = kunit_kzalloc(test, sizeof(*bench), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, bench);
	bench->shape = test->param_value;
	prandom_seed_state(&bench->random, 10605);

	return bench;
}

/* From nearly all bytes changed to nearly none, with the counters anywhere or unknown */
static void draw_pair(struct bench *bench, unsigned int sparsest)
{
	const struct glcd_layout *layout = &bench->shape->layout;
	unsigned int rarity = 1 + below(bench, 1 + below(bench, sparsest)), at;

	for (at = 0; at < glcd_image_size(layout); at++) {
		if (at % layout->stride >= layout->columns)
			continue;
		bench->held[at] = below(bench, 256);
		bench->wanted[at] = below(bench, rarity) ? bench->held[at] : below(bench, 256);
	}

	bench->counter = GLCD_NO_ADDRESS;
	if (below(bench, 4)) {
		bench->counter.page = below(bench, glcd_pages(layout));
		bench->counter.column = below(bench, layout->columns);
	}
}

static struct glcd_address count_on(const struct plan_case *shape, struct glcd_address at)
{
	if (at.column + 1 < shape->layout.columns)
		return (struct glcd_address){ at.page, at.column + 1 };
	if (shape->costs.wraps)
		return (struct glcd_address){ (at.page + 1) % glcd_pages(&shape->layout), 0 };

	return (struct glcd_address){ at.page, GLCD_UNKNOWN };
}

static u32 start_cost(const struct glcd_costs *costs, bool page, bool column)
{
	return page * costs->page + column * costs->column + (page || column) * costs->address +
	       costs->transfer;
}

/* Carries the plan out, checks the RAM and the plan's own books, and returns the cost */
static u32 run_plan(struct kunit *test, struct bench *bench)
{
	const struct plan_case *shape = bench->shape;
	const struct glcd_layout *layout = &shape->layout;
	struct glcd_plan plan = {
		layout, &shape->costs, bench->held, bench->wanted, bench->counter,
	};
	struct glcd_address at = bench->counter;
	struct glcd_run run;
	u32 cost = 0, i;

	memcpy(bench->ram, bench->held, glcd_image_size(layout));
	while (glcd_plan_next(&plan, &run)) {
		const u8 *data = bench->wanted + run.start.page * layout->stride + run.start.column;

		if (run.set_page)
			at.page = run.start.page;
		if (run.set_column)
			at.column = run.start.column;
		cost += start_cost(&shape->costs, run.set_page, run.set_column) +
			run.len * shape->costs.byte;

		for (i = 0; i < run.len; i++, at = count_on(shape, at)) {
			if (at.page < 0 || at.column < 0)
				KUNIT_FAIL_AND_ABORT(test, "a write to an unknown address");
			bench->ram[at.page * layout->stride + at.column] = data[i];
		}
	}

	KUNIT_ASSERT_EQ(test, memcmp(bench->ram, bench->wanted, glcd_image_size(layout)), 0);
	KUNIT_ASSERT_EQ(test, plan.cost, cost);
	KUNIT_ASSERT_EQ(test, plan.counter.page, at.page);
	KUNIT_ASSERT_EQ(test, plan.counter.column, at.column);

	return cost;
}

static void plan_is_right_and_beats_a_rewrite(struct kunit *test)
{
	struct bench *bench = new_bench(test);
	const struct glcd_costs *costs = &bench->shape->costs;
	unsigned int pages = glcd_pages(&bench->shape->layout), round;
	u32 rewrite = (costs->wraps ? 1 : pages) * start_cost(costs, true, true) +
		      pages * bench->shape->layout.columns * costs->byte;

	for (round = 0; round < 200; round++) {
		draw_pair(bench, 200);
		KUNIT_ASSERT_LE(test, run_plan(test, bench), rewrite);
	}
}

static void same_image_costs_nothing(struct kunit *test)
{
	struct bench *bench = new_bench(test);

	draw_pair(bench, 1);
	memcpy(bench->wanted, bench->held, MAX_IMAGE);
	KUNIT_EXPECT_EQ(test, run_plan(test, bench), 0);
}

/*
 * Tries every start and end for every run: rest[n] is the least cost of the
 * changes from offset n on, after a run that ended just before n.
 */
static u32 least_cost_from(const struct bench *bench, const u32 *rest, unsigned int from,
			   struct glcd_address counter)
{
	const struct glcd_layout *layout = &bench->shape->layout;
	const struct glcd_costs *costs = &bench->shape->costs;
	unsigned int size = glcd_image_size(layout), stride = layout->stride, start, last;
	u32 least = U32_MAX;

	while (from < size && bench->held[from] == bench->wanted[from])
		from++;
	if (from == size)
		return 0;

	for (start = 0; start <= from; start++) {
		for (last = from; last < size; last++) {
			if (bench->held[last] == bench->wanted[last] ||
			    (!costs->wraps && start / stride != last / stride))
				continue;

			least = min(least, start_cost(costs, start / stride != counter.page,
						      start % stride != counter.column) +
					   (last + 1 - start) * costs->byte + rest[last + 1]);
		}
	}

	return least;
}

static u32 brute_force(const struct bench *bench)
{
	const struct glcd_layout *layout = &bench->shape->layout;
	u32 rest[3 * 16 + 1];
	unsigned int n;

	for (n = glcd_image_size(layout); n; n--) {
		struct glcd_address last = { (n - 1) / layout->stride, (n - 1) % layout->stride };

		rest[n] = least_cost_from(bench, rest, n, count_on(bench->shape, last));
	}

	return least_cost_from(bench, rest, 0, bench->counter);
}

static void plan_matches_brute_force(struct kunit *test)
{
	struct bench *bench = new_bench(test);
	unsigned int round;

	for (round = 0; round < 500; round++) {
		draw_pair(bench, 24);
		KUNIT_ASSERT_EQ(test, run_plan(test, bench), brute_force(bench));
	}
}

static struct kunit_case glcd_plan_cases[] = {
	KUNIT_CASE_PARAM(plan_is_right_and_beats_a_rewrite, real_gen_params),
	KUNIT_CASE_PARAM(same_image_costs_nothing, real_gen_params),
	KUNIT_CASE_PARAM(plan_matches_brute_force, small_gen_params),
	{ }
};

static struct kunit_suite glcd_plan_suite = {
	.name = "epson-glcd-plan",
	.test_cases = glcd_plan_cases,
};

kunit_test_suite(glcd_plan_suite);

MODULE_DESCRIPTION("KUnit tests for the epson-glcd update planner");
MODULE_LICENSE("GPL");
