/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SURVIVAL_H
#define SURVIVAL_H

#include "../../common/scene.h"

void round_cases(void);
void crowd_cases(void);
void memory_cases(void);

#endif
