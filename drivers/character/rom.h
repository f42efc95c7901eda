/* SPDX-License-Identifier: GPL-2.0-only */
/* The character ROMs. */

#ifndef EPSON_CLCD_ROM_H
#define EPSON_CLCD_ROM_H

#include <linux/types.h>

/* @count characters from @code_point on are in the ROM from @code on. */
struct clcd_rom_range {
	u32 code_point;
	u32 code;
	u32 count;
};

/* The ranges must include the space. */
struct clcd_rom {
	const struct clcd_rom_range *ranges;
	unsigned int num_ranges;
};

enum clcd_rom_id {
	CLCD_ROM_COMMON,	/* what the next two share */
	CLCD_ROM_ASCII,
	CLCD_ROM_JIS,
	CLCD_ROM_GSM,
	CLCD_NUM_ROMS
};

extern const struct clcd_rom clcd_roms[CLCD_NUM_ROMS];

int clcd_rom_find(const struct clcd_rom *rom, u32 code_point);

#endif
