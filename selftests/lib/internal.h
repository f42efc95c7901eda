/* SPDX-License-Identifier: GPL-2.0-only */
/* What the library's files and simctl share, and suites do not need. */
#ifndef LCDTEST_INTERNAL_H
#define LCDTEST_INTERNAL_H

#include "lcdtest.h"

#define SIM_DEBUGFS	"/sys/kernel/debug/epson-sim"

__printf(1, 0) char *vformat(const char *format, va_list args);
bool matches(const char *regex, const char *text);
void note_to(FILE *stream);
void board_unplug_all(void);
char *board_device_node(struct board *board, const char *pattern, const char *folder);
bool klog_report_trouble(int fd);
int klog_open(void);
void klog_print(int fd);

#endif
