/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GRAPHIC_CASES_H
#define GRAPHIC_CASES_H

#include "../../common/panel.h"

/* Groups of boards for panel_each(), and single ones; see graphic.boards. */
#define EVERY_FAMILY	"family-"
#define FULL		"family-full-"	/* with contrast, reverse video and icons */
#define BARE		"family-bare-"	/* with none of them */
#define PLAIN		"family-full-s1d10605"
#define GREY		"family-full-s1d15721"

void part_cases(void);
void bus_cases(void);
void client_cases(void);
void pixel_cases(void);
void control_cases(void);
void output_cases(void);
void sensor_cases(void);
void device_tree_cases(void);

#endif
