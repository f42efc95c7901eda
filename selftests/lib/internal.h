/* SPDX-License-Identifier: GPL-2.0-only */
/* What the library's files share, and suites do not need. */
#ifndef LCDTEST_INTERNAL_H
#define LCDTEST_INTERNAL_H

#include "lcdtest.h"

bool klog_report_trouble(int fd);
int klog_open(void);
void klog_print(int fd);

#endif
