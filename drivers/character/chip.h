/* SPDX-License-Identifier: GPL-2.0-only */
/* What a chip holds, so that only changes are sent. */

#ifndef EPSON_CLCD_CHIP_H
#define EPSON_CLCD_CHIP_H

#include <linux/bits.h>
#include <linux/types.h>

struct epson_lcd;

/* The commands that all families share */
#define CLCD_CMD_NOP			0x00	/* also leaves test mode */
#define CLCD_CMD_DISPLAY		0x30
#define   CLCD_DISPLAY_CURSOR		BIT(3)
#define   CLCD_DISPLAY_BLINK		BIT(2)
#define   CLCD_DISPLAY_OPTION		BIT(1)	/* each family has its own use for it */
#define   CLCD_DISPLAY_ON		BIT(0)
#define CLCD_CMD_POWER_SAVE		0x40
#define   CLCD_POWER_SAVE_OSCILLATOR	BIT(1)
#define   CLCD_POWER_SAVE_ON		BIT(0)
#define CLCD_CMD_POWER			0x50
#define   CLCD_POWER_REGULATOR		BIT(2)
#define   CLCD_POWER_FOLLOWER		BIT(1)
#define   CLCD_POWER_BOOSTER		BIT(0)
#define CLCD_CMD_SYSTEM			0x60
#define   CLCD_SYSTEM_USER_GLYPHS	BIT(0)
#define CLCD_CMD_ADDRESS		0x80

/*
 * The S1D1240x has a second bank of commands and RAM, selected by the option
 * bit of the display command. Adding this to a command or address puts it there.
 */
#define CLCD_EXTENDED			0x80
#define CLCD_BANK_SIZE			0x80
#define CLCD_BANKS			2

/* A command's high half names the register that its low half sets. */
#define CLCD_REGISTER_SHIFT		4

/**
 * struct clcd_chip - the state of a chip; a negative value is not known
 * @lcd: the bus
 * @banked: the chip has the second bank
 * @display: the bits of the last display command, which a change of bank repeats
 * @address: the address counter
 * @registers: the last command of each kind
 * @ram: the RAM, and the registers that are mapped into it
 */
struct clcd_chip {
	struct epson_lcd *lcd;
	bool banked;
	u8 display;
	s16 address;
	s16 registers[CLCD_BANKS * CLCD_BANK_SIZE >> CLCD_REGISTER_SHIFT];
	s16 ram[CLCD_BANKS * CLCD_BANK_SIZE];
};

void clcd_chip_forget_registers(struct clcd_chip *chip);
void clcd_chip_forget_ram(struct clcd_chip *chip, unsigned int bank);

void clcd_chip_set(struct clcd_chip *chip, u8 command);
void clcd_chip_set_display(struct clcd_chip *chip, u8 bits);
void clcd_chip_seek(struct clcd_chip *chip, u8 address);
void clcd_chip_store(struct clcd_chip *chip, u8 address, u8 value);

#endif
