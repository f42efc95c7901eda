/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * For the models of clones. Each takes the commands in which its manual differs,
 * and passes the rest on to sim_s1d10605_model.
 */
#ifndef SIM_GRAPHIC_S1D10605_H
#define SIM_GRAPHIC_S1D10605_H

#include "binary.h"

#define VOLUME		0x81
#define INDICATOR_OFF	0xac
#define INDICATOR_ON	0xad
#define RESET		0xe2
#define NOP		0xe3
#define CLONE_BOOSTER	0xf8

/**
 * struct s1d10605_state - one chip, or the first member of a clone's state
 * @binary: what it shares with the S1D15300
 * @pending: the command whose second byte is due, or 0
 * @indicator_mode: the static indicator register
 * @booster: a clone's booster ratio, or -1 if it was not set since RES
 */
struct s1d10605_state {
	struct binary_state binary;
	u8 pending;
	u8 indicator_mode;
	int booster;
};

static inline struct s1d10605_state *state_of(const struct sim_chip *chip)
{
	return chip->state;
}

void s1d10605_describe(const struct sim_chip *chip, struct sim_text *text);

#endif
