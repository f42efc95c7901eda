// SPDX-License-Identifier: GPL-2.0-only
/* The sequences that the families of one bit a pixel have in common, or most of them */

#include "shared-commands.h"

#define STATUS_BUSY	BIT(7)
#define STATUS_ADC	BIT(6)
#define STATUS_RESET	BIT(4)

/* Without a reset line, the chip is as its last user or a slow supply left it */
void glcd_shared_begin_start(struct glcd *glcd)
{
	struct epson_lcd *lcd = &glcd->lcd;

	if (!epson_lcd_has_reset(lcd))
		epson_lcd_soft_reset(lcd, GLCD_RESET);

	/* The command resets less than the line does */
	epson_lcd_command(lcd, GLCD_DISPLAY(false));
	epson_lcd_command(lcd, GLCD_ALL_POINTS(false));
}

void glcd_shared_set_wiring(struct glcd *glcd)
{
	const struct epson_lcd_drive *drive = &glcd->lcd.drive;
	struct epson_lcd *lcd = &glcd->lcd;

	epson_lcd_command(lcd, GLCD_BIAS(drive->bias));
	epson_lcd_command(lcd, GLCD_SEGMENT_REVERSE(glcd_segment_reverse(glcd)));
	epson_lcd_command(lcd, GLCD_COMMON_REVERSE(drive->common_reverse));
}

void glcd_shared_set_start_line(struct glcd *glcd, unsigned int line)
{
	epson_lcd_command(&glcd->lcd, GLCD_START_LINE(line));
}

/* Sleep; or standby, which keeps the indicator going, if that is on */
void glcd_shared_power_save(struct glcd *glcd)
{
	epson_lcd_command(&glcd->lcd, GLCD_DISPLAY(false));
	epson_lcd_command(&glcd->lcd, GLCD_ALL_POINTS(true));
}

/* For chips without an indicator, which has no part in their sleep either */
void glcd_shared_set_on(struct glcd *glcd)
{
	if (!glcd->on) {
		glcd_shared_power_save(glcd);
		return;
	}

	epson_lcd_command(&glcd->lcd, GLCD_ALL_POINTS(false));
	glcd_await_power(glcd);
	epson_lcd_command(&glcd->lcd, GLCD_DISPLAY(true));
}

void glcd_shared_begin_write(struct glcd *glcd, const struct glcd_run *run)
{
	struct epson_lcd *lcd = &glcd->lcd;

	if (run->set_page)
		epson_lcd_command(lcd, GLCD_PAGE(run->start.page));

	/* The manuals have the halves set in succession, so never just one */
	if (run->set_column) {
		epson_lcd_command(lcd, GLCD_COLUMN_HIGH(run->start.column));
		epson_lcd_command(lcd, GLCD_COLUMN_LOW(run->start.column));
	}
}

/* On some chips the last byte waits in the bus holder for another write, such as this */
void glcd_shared_end_write(struct glcd *glcd, unsigned int page)
{
	epson_lcd_command(&glcd->lcd, GLCD_PAGE(page));
}

/* Floating lines can look like any one status, but cannot follow a register */
bool glcd_shared_answers(struct glcd *glcd)
{
	u8 direction = GLCD_SEGMENT_REVERSE(glcd_segment_reverse(glcd));
	struct epson_lcd *lcd = &glcd->lcd;
	u8 flipped, restored;

	epson_lcd_command(lcd, direction ^ 1);
	epson_lcd_read(lcd, false, &flipped, 1);
	epson_lcd_command(lcd, direction);
	epson_lcd_read(lcd, false, &restored, 1);

	return (flipped ^ restored) == STATUS_ADC && !(restored & (STATUS_BUSY | STATUS_RESET));
}

void glcd_shared_read_page(struct glcd *glcd, unsigned int page, u8 *data)
{
	const struct glcd_run run = { .start.page = page, .set_page = true, .set_column = true };

	glcd->commands->begin_write(glcd, &run);

	/* The first read only fills the bus holder */
	epson_lcd_read(&glcd->lcd, true, data, 1);
	epson_lcd_read(&glcd->lcd, true, data, glcd->layout.columns);
}
