// SPDX-License-Identifier: GPL-2.0-only
/* What a read line allows: checking that the chips are there, and dumping their RAM */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/seq_file.h>

#include "glcd.h"

static int glcd_read_page(struct glcd *glcd, unsigned int chip, unsigned int page, u8 *data)
{
	struct epson_lcd *lcd = &glcd->lcd;
	int ret = -EAGAIN;

	epson_lcd_lock(lcd);
	if (lcd->state == EPSON_LCD_RUNNING) {
		epson_lcd_select(lcd, chip);
		glcd->commands->read_page(glcd, page, data);
		glcd->chips[chip].counter = GLCD_NO_ADDRESS;
		ret = epson_lcd_finish(lcd);
	}
	epson_lcd_unlock(lcd);

	return ret;
}

static int glcd_ram_show(struct seq_file *file, void *unused)
{
	struct glcd *glcd = file->private;
	u8 data[GLCD_MAX_COLUMNS];
	unsigned int chip, page;
	int ret;

	for (chip = 0; chip < glcd->lcd.chips; chip++) {
		for (page = 0; page < glcd_pages(&glcd->layout); page++) {
			ret = glcd_read_page(glcd, chip, page, data);
			if (ret)
				return ret;

			seq_write(file, data, glcd->layout.columns);
		}
	}

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(glcd_ram);

/* A bus error says nothing of the chip, so only a wrong answer counts */
static bool glcd_chip_is_missing(struct glcd *glcd, unsigned int chip)
{
	struct epson_lcd *lcd = &glcd->lcd;
	bool missing = false;

	epson_lcd_lock(lcd);
	if (lcd->state == EPSON_LCD_RUNNING) {
		epson_lcd_select(lcd, chip);
		missing = !glcd->commands->answers(glcd);
		glcd->chips[chip].counter = GLCD_NO_ADDRESS;
		if (epson_lcd_finish(lcd))
			missing = false;
	}
	epson_lcd_unlock(lcd);

	return missing;
}

int glcd_init_readback(struct glcd *glcd)
{
	struct epson_lcd *lcd = &glcd->lcd;
	unsigned int chip;

	if (!lcd->can_read)
		return 0;

	for (chip = 0; chip < lcd->chips; chip++)
		if (glcd_chip_is_missing(glcd, chip))
			return dev_err_probe(lcd->dev, -ENODEV,
					     "no chip answers on chip select %u; check the wiring, the supply and the polarity of reset-gpios\n",
					     chip);

	debugfs_create_file("ram", 0400, lcd->debugfs, glcd, &glcd_ram_fops);

	return 0;
}
