/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RECOVERY_H
#define RECOVERY_H

#include "../../common/scene.h"

void refresh_cases(void);
void failure_cases(void);

#endif
