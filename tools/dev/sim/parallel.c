// SPDX-License-Identifier: GPL-2.0-only
/*
 * The 8080 and 6800 buses: from pin levels to bus cycles, with their timing.
 * A cycle lasts while the chip select and a strobe are both active.
 */
#include "board.h"

static const struct sim_parallel_timing *timing_of(struct sim_board *board)
{
	static const struct sim_parallel_timing no_limits;

	if (!board->part)
		return &no_limits;

	return board->bus == SIM_BUS_8080 ? &board->part->timing->i8080 :
					    &board->part->timing->m6800;
}

static const struct sim_strobe_timing *strobe_of(struct sim_board *board, enum sim_cycle cycle)
{
	return cycle == SIM_CYCLE_READ ? &timing_of(board)->read : &timing_of(board)->write;
}

static void check_time(struct sim_board *board, const char *kind, u64 ns, u32 limit)
{
	sim_check_time(board, kind, ns, limit * board->sockets[0].chip.wiring.slowness);
}

static unsigned long data_pins(struct sim_board *board)
{
	return board->four_bit ? GENMASK(7, 4) : SIM_DATA_PINS;
}

static unsigned long select_pin(struct sim_board *board)
{
	return board->has_select ? BIT(SIM_PIN_SELECT) : 0;
}

static unsigned long cs_pin(struct sim_board *board, unsigned int chip)
{
	if (!board->has_cs)
		return 0;

	return BIT(SIM_PIN_CS + (board->has_select || board->has_strobes ? 0 : chip));
}

/* /WR or E */
static unsigned long write_pin(struct sim_board *board, unsigned int chip)
{
	return BIT(board->has_strobes && chip ? SIM_PIN_MORE_WRITES + chip - 1 : SIM_PIN_WRITE);
}

/* /RD, or R/W, which all chips share */
static unsigned long read_pin(struct sim_board *board, unsigned int chip)
{
	bool own = board->has_strobes && chip && board->bus == SIM_BUS_8080;

	return BIT(own ? SIM_PIN_MORE_READS + chip - 1 : SIM_PIN_READ);
}

/* Returns the strobes that are high while they are inactive. */
unsigned long sim_parallel_idle_levels(struct sim_board *board)
{
	unsigned long levels = 0;
	unsigned int i;

	for (i = 0; i < board->chips; i++) {
		if (board->bus == SIM_BUS_8080)
			levels |= write_pin(board, i) | read_pin(board, i);
		else if (board->enable_low)
			levels |= write_pin(board, i);
	}

	return levels;
}

/* A line that picks the chip is one more address line. */
static unsigned long address_pins(struct sim_board *board, unsigned int chip)
{
	bool has_rw = board->bus == SIM_BUS_6800 && board->has_read;

	return BIT(SIM_PIN_A0) | (has_rw ? BIT(SIM_PIN_READ) : 0) | select_pin(board) |
	       (timing_of(board)->select_is_address ? cs_pin(board, chip) : 0);
}

bool sim_parallel_selected(struct sim_board *board, unsigned int chip, unsigned long levels)
{
	if (board->has_select && chip != sim_picked_chip(levels))
		return false;

	return !(levels & cs_pin(board, chip));
}

static enum sim_cycle cycle_at(struct sim_board *board, unsigned int chip, unsigned long levels)
{
	bool write_high = levels & write_pin(board, chip);
	bool read_high = levels & read_pin(board, chip);

	if (!sim_parallel_selected(board, chip, levels))
		return SIM_CYCLE_NONE;

	if (board->bus == SIM_BUS_6800) {
		if (write_high == board->enable_low)
			return SIM_CYCLE_NONE;
		return board->has_read && read_high ? SIM_CYCLE_READ : SIM_CYCLE_WRITE;
	}

	if (!write_high)
		return SIM_CYCLE_WRITE;

	return board->has_read && !read_high ? SIM_CYCLE_READ : SIM_CYCLE_NONE;
}

static void begin_cycle(struct sim_board *board, unsigned int chip, enum sim_cycle cycle)
{
	struct sim_socket *socket = &board->sockets[chip];
	u64 now = board->now;

	if (socket->last_cycle) {
		const struct sim_strobe_timing *last = strobe_of(board, socket->last_cycle);

		check_time(board, "cycle-time", now - socket->cycle_start, last->cycle);
		check_time(board, "strobe-idle", now - socket->cycle_end, last->idle);
	}
	check_time(board, "address-setup", now - socket->address_time,
		   timing_of(board)->address_setup);

	if (select_pin(board) & ~board->driven)
		sim_report(board, "floating", "bus cycle with the select line undriven");

	socket->cycle = cycle;
	socket->cycle_start = now;
	board->counters.transfers++;
	if (cycle == SIM_CYCLE_READ)
		socket->output = sim_read(board, chip, board->levels & BIT(SIM_PIN_A0));
}

static void end_cycle(struct sim_board *board, unsigned int chip)
{
	struct sim_socket *socket = &board->sockets[chip];
	unsigned long needed = data_pins(board) | BIT(SIM_PIN_A0);

	check_time(board, "strobe-width", board->now - socket->cycle_start,
		   strobe_of(board, socket->cycle)->active);

	if (socket->cycle == SIM_CYCLE_WRITE) {
		if (needed & ~board->driven)
			sim_report(board, "floating", "write with A0 or a data line undriven");
		check_time(board, "data-setup", board->now - board->data_time,
			   timing_of(board)->data_setup);
		sim_write(board, chip, board->levels & BIT(SIM_PIN_A0),
			  board->levels & data_pins(board));
	}

	socket->last_cycle = socket->cycle;
	socket->cycle = SIM_CYCLE_NONE;
	socket->cycle_end = board->now;
}

static void check_holds(struct sim_board *board, unsigned int chip, unsigned long changed)
{
	struct sim_socket *socket = &board->sockets[chip];
	const struct sim_parallel_timing *timing = timing_of(board);
	u64 since = board->now - socket->cycle_end;

	if (changed & address_pins(board, chip)) {
		socket->address_time = board->now;
		if (socket->cycle)
			sim_report(board, "address-unstable", "A0 or R/W moved during a strobe");
		else if (socket->last_cycle)
			check_time(board, "address-hold", since, timing->address_hold);
	}

	if (changed & data_pins(board) && socket->last_cycle == SIM_CYCLE_WRITE)
		check_time(board, "data-hold", since, timing->data_hold);
}

static void check_contention(struct sim_board *board, unsigned long newly_driven)
{
	unsigned int drivers = !!(board->driven & data_pins(board));
	unsigned int i;

	for (i = 0; i < board->chips; i++) {
		unsigned long strobes = write_pin(board, i) | read_pin(board, i);
		struct sim_socket *socket = &board->sockets[i];

		if (board->bus == SIM_BUS_8080 && !(board->levels & strobes) &&
		    (!i || board->has_strobes))
			sim_report(board, "both-strobes", "/WR and /RD are both low");

		if (socket->cycle == SIM_CYCLE_READ)
			drivers++;
		else if (socket->last_cycle == SIM_CYCLE_READ && newly_driven & data_pins(board))
			check_time(board, "output-disable", board->now - socket->cycle_end,
				   timing_of(board)->output_disable);
	}

	if (drivers > 1)
		sim_report(board, "contention", "two outputs drive the data lines");
}

/* Pins that move in one call move at once: a cycle that ends sees the old levels. */
void sim_parallel_change(struct sim_board *board, unsigned long levels, unsigned long driven)
{
	unsigned long changed = (levels ^ board->levels) | (driven ^ board->driven);
	unsigned long newly_driven = driven & ~board->driven;
	unsigned int i;

	if ((levels ^ board->levels) & select_pin(board) &&
	    (cycle_at(board, sim_picked_chip(board->levels), board->levels) ||
	     cycle_at(board, sim_picked_chip(levels), levels)))
		sim_report(board, "select-unstable", "the select line moved during a strobe");

	for (i = 0; i < board->chips; i++) {
		struct sim_socket *socket = &board->sockets[i];

		if (socket->cycle && socket->cycle != cycle_at(board, i, levels)) {
			if (cycle_at(board, i, levels) && board->bus == SIM_BUS_6800)
				sim_report(board, "address-unstable", "R/W moved while E is high");
			end_cycle(board, i);
		}
		check_holds(board, i, changed);
	}

	board->levels = levels;
	board->driven = driven;
	if (changed & data_pins(board))
		board->data_time = board->now;

	for (i = 0; i < board->chips; i++) {
		sim_select(board, i, sim_parallel_selected(board, i, levels));
		if (!board->sockets[i].cycle && cycle_at(board, i, levels))
			begin_cycle(board, i, cycle_at(board, i, levels));
	}

	if (board->has_read)
		check_contention(board, newly_driven);
}

/*
 * While RES is asserted, a chip whose bus it selects is on the other one. To that
 * bus the idle strobes are a read: a low E is /RD, and a high /RD and /WR are E and R/W.
 */
void sim_parallel_check_other_bus(struct sim_board *board)
{
	bool drives = false;
	unsigned int i;

	for (i = 0; board->part && board->part->model->read && i < board->chips; i++) {
		const struct sim_socket *socket = &board->sockets[i];

		drives |= sim_reset_selects_bus(&socket->chip) && socket->chip.powered &&
			  socket->chip.in_reset && socket->selected && !socket->cycle &&
			  board->driven & data_pins(board);
	}

	if (drives && !board->other_bus_drives)
		sim_report(board, "contention",
			   "the host drives the data lines while RES makes the idle bus a read");
	board->other_bus_drives = drives;
}

/* Returns the levels on those data lines that the host does not drive. */
u8 sim_parallel_sample(struct sim_board *board)
{
	unsigned int i;

	for (i = 0; board->part && board->vdd && i < board->chips; i++) {
		struct sim_socket *socket = &board->sockets[i];

		if (socket->cycle != SIM_CYCLE_READ)
			continue;

		check_time(board, "access-time", board->now - socket->cycle_start,
			   timing_of(board)->access);
		return socket->output;
	}

	return board->pull_down ? 0x00 : 0xff;
}
