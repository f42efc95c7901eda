/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GRAPHIC_UPDATES_CASES_H
#define GRAPHIC_UPDATES_CASES_H

#include "../../common/panel.h"

void scene_cases(void);
void scroll_cases(void);
void pacing_cases(void);
void vblank_cases(void);
void random_cases(void);

#endif
