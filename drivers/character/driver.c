// SPDX-License-Identifier: GPL-2.0-only
/* Epson's character LCD controllers as SPI and platform devices. */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "clcd.h"

#define DRIVER_NAME	"epson-clcd"

static struct clcd *clcd_create(struct device *dev)
{
	const struct clcd_part *part = device_get_match_data(dev);
	struct clcd *clcd;
	int ret;

	if (!part)
		return ERR_PTR(-ENODEV);

	ret = clcd_guard_reserve(dev);
	if (ret)
		return ERR_PTR(ret);

	clcd = devm_kzalloc(dev, sizeof(*clcd), GFP_KERNEL);
	if (!clcd)
		return ERR_PTR(-ENOMEM);

	clcd->part = part;
	clcd->family = part->family;
	clcd->chip.lcd = &clcd->lcd;
	clcd->chip.banked = clcd_has(clcd, CLCD_HAS_BANKS);

	clcd->lcd.part = part->name;
	clcd->lcd.family = &part->family->core;
	clcd->lcd.ops = &clcd_ops;
	clcd->lcd.units = clcd->chip.banked ? CLCD_BANKS : 1;

	return clcd;
}

static int clcd_probe(struct clcd *clcd)
{
	int ret;

	ret = clcd_read_config(clcd);
	if (ret)
		return ret;

	clcd_text_init(clcd);

	ret = clcd_add_leds(clcd);
	if (ret)
		return ret;

	ret = epson_lcd_start(&clcd->lcd);
	if (ret)
		return ret;

	return clcd_text_register(clcd);
}

static int clcd_suspend(struct device *dev)
{
	struct clcd *clcd = dev_to_clcd(dev);

	clcd_text_flush(clcd);
	epson_lcd_power_off(&clcd->lcd);

	return 0;
}

static int clcd_resume(struct device *dev)
{
	return epson_lcd_power_on(&dev_to_clcd(dev)->lcd);
}

static DEFINE_SIMPLE_DEV_PM_OPS(clcd_pm_ops, clcd_suspend, clcd_resume);

static const struct attribute_group *clcd_groups[] = {
	&epson_lcd_group,
	&epson_lcd_drive_group,
	&epson_lcd_counters_group,
	&clcd_group,
	NULL
};

static int clcd_spi_probe(struct spi_device *spi)
{
	struct clcd *clcd = clcd_create(&spi->dev);
	int ret;

	if (IS_ERR(clcd))
		return PTR_ERR(clcd);

	ret = epson_lcd_init_spi(&clcd->lcd, spi);
	if (ret)
		return ret;

	return clcd_probe(clcd);
}

static void clcd_spi_shutdown(struct spi_device *spi)
{
	clcd_text_farewell(dev_to_clcd(&spi->dev));
}

static int clcd_platform_probe(struct platform_device *pdev)
{
	struct clcd *clcd = clcd_create(&pdev->dev);
	int ret;

	if (IS_ERR(clcd))
		return PTR_ERR(clcd);

	ret = epson_lcd_init_parallel(&clcd->lcd, &pdev->dev);
	if (ret)
		return ret;

	return clcd_probe(clcd);
}

static void clcd_platform_shutdown(struct platform_device *pdev)
{
	clcd_text_farewell(dev_to_clcd(&pdev->dev));
}

static struct spi_driver clcd_spi_driver = {
	.driver = {
		.name = DRIVER_NAME,
		.of_match_table = clcd_of_match,
		.dev_groups = clcd_groups,
		.pm = pm_sleep_ptr(&clcd_pm_ops),
	},
	.id_table = clcd_spi_ids,
	.probe = clcd_spi_probe,
	.shutdown = clcd_spi_shutdown,
};

static struct platform_driver clcd_platform_driver = {
	.driver = {
		.name = DRIVER_NAME,
		.of_match_table = clcd_of_match,
		.dev_groups = clcd_groups,
		.pm = pm_sleep_ptr(&clcd_pm_ops),
	},
	.probe = clcd_platform_probe,
	.shutdown = clcd_platform_shutdown,
};

static int __init clcd_init(void)
{
	int ret;

	ret = spi_register_driver(&clcd_spi_driver);
	if (ret)
		return ret;

	ret = platform_driver_register(&clcd_platform_driver);
	if (ret)
		spi_unregister_driver(&clcd_spi_driver);

	return ret;
}
module_init(clcd_init);

static void __exit clcd_exit(void)
{
	platform_driver_unregister(&clcd_platform_driver);
	spi_unregister_driver(&clcd_spi_driver);
}
module_exit(clcd_exit);

MODULE_AUTHOR("The epson-lcd project");
MODULE_DESCRIPTION("Epson S1D12000 series character LCD controllers");
MODULE_LICENSE("GPL");
