/* SPDX-License-Identifier: GPL-2.0-only */
/* What a guest sends to the viewer: one of these for each look at a panel. */
#ifndef VIEWER_RECORD_H
#define VIEWER_RECORD_H

#include "../sim/frame.h"

struct record {
	char title[96];
	struct sim_frame frame;
};

#endif
