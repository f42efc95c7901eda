/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef WIRING_CASES_H
#define WIRING_CASES_H

#include "../../common/scene.h"

void drive_cases(void);
void line_cases(void);
void setting_cases(void);

#endif
