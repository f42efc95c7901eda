// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a chip holds, so that only changes are sent. Callers state every
 * register and byte of RAM in the manual's order, each time.
 */

#include <linux/string.h>

#include "chip.h"
#include "epson-lcd.h"

#define UNKNOWN		(-1)

void clcd_chip_forget_registers(struct clcd_chip *chip)
{
	memset16(chip->registers, UNKNOWN, ARRAY_SIZE(chip->registers));
	chip->address = UNKNOWN;
}

void clcd_chip_forget_ram(struct clcd_chip *chip, unsigned int bank)
{
	memset16(&chip->ram[bank * CLCD_BANK_SIZE], UNKNOWN, CLCD_BANK_SIZE);
}

static bool holds(const struct clcd_chip *chip, u8 command)
{
	return chip->registers[command >> CLCD_REGISTER_SHIFT] == command;
}

static void send(struct clcd_chip *chip, u8 command)
{
	if (holds(chip, command))
		return;

	chip->registers[command >> CLCD_REGISTER_SHIFT] = command;
	epson_lcd_command(chip->lcd, command & ~CLCD_EXTENDED);
}

/* Select the bank that a command or address is in. */
static void select_bank(struct clcd_chip *chip, u8 code)
{
	u8 command = CLCD_CMD_DISPLAY | chip->display;
	s16 held = chip->registers[CLCD_CMD_DISPLAY >> CLCD_REGISTER_SHIFT];

	if (!chip->banked)
		return;

	if (code & CLCD_EXTENDED)
		command |= CLCD_DISPLAY_OPTION;
	if (held != UNKNOWN && !((held ^ command) & CLCD_DISPLAY_OPTION))
		return;

	send(chip, command);
	/* The manual wants an address set between a change of bank and data. */
	chip->address = UNKNOWN;
}

/* Set a register. The display command has its own function. */
void clcd_chip_set(struct clcd_chip *chip, u8 command)
{
	if (holds(chip, command))
		return;

	if (command != CLCD_CMD_NOP)
		select_bank(chip, command);
	send(chip, command);
}

/* Set the display command's bits. This also selects the first bank. */
void clcd_chip_set_display(struct clcd_chip *chip, u8 bits)
{
	chip->display = bits;
	select_bank(chip, 0);
	send(chip, CLCD_CMD_DISPLAY | bits);
}

/* Set the address counter, which is also where the cursor shows. */
void clcd_chip_seek(struct clcd_chip *chip, u8 address)
{
	select_bank(chip, address);
	if (chip->address == address)
		return;

	chip->address = address;
	epson_lcd_command(chip->lcd, CLCD_CMD_ADDRESS | address % CLCD_BANK_SIZE);
}

/* Set a byte of RAM. Changes at rising addresses leave as one run. */
void clcd_chip_store(struct clcd_chip *chip, u8 address, u8 value)
{
	if (chip->ram[address] == value)
		return;

	clcd_chip_seek(chip, address);
	epson_lcd_data(chip->lcd, value);
	chip->ram[address] = value;
	chip->address = (address + 1) % CLCD_BANK_SIZE ? address + 1 : UNKNOWN;
}
