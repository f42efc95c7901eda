/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef POWER_H
#define POWER_H

#include "../../common/scene.h"

void sleep_cases(void);
void probe_cases(void);

#endif
