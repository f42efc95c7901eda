/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CHARACTER_CASES_H
#define CHARACTER_CASES_H

#include "../../common/text.h"

/* Groups of boards for lcd_each(); see character.boards. */
#define EVERY_PART	"spi-s1d"
#define EVERY_FAMILY	"spi-s1d12200 spi-s1d12205 spi-s1d12303 spi-s1d12400"
#define PLAIN_16X2	"spi-s1d12303"

void common_cases(void);
void escape_cases(void);
void traffic_cases(void);
void glyph_cases(void);
void encoding_cases(void);
void output_cases(void);
void line_cases(void);
void device_tree_cases(void);
void lifetime_cases(void);

#endif
