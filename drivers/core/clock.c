// SPDX-License-Identifier: GPL-2.0-only
/* The display clock, from a clock or a PWM, for a die that has no oscillator */

#include <linux/clk.h>
#include <linux/device.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "internal.h"

static u64 epson_lcd_pwm_period(struct epson_lcd *lcd)
{
	struct pwm_args args;

	pwm_get_args(lcd->pwm, &args);

	return args.period;
}

static int epson_lcd_check_clock(struct epson_lcd *lcd, const char *name, u64 hz)
{
	const struct epson_lcd_family *family = lcd->family;

	if (hz >= family->min_clock_hz && hz <= family->max_clock_hz)
		return 0;

	return dev_err_probe(lcd->dev, -EINVAL,
			     "%s = %llu Hz is no display clock for the %s; allowed: %u..%u Hz\n",
			     name, hz, lcd->part, family->min_clock_hz, family->max_clock_hz);
}

int epson_lcd_get_clock(struct epson_lcd *lcd)
{
	struct device *dev = lcd->dev;
	u64 period;

	if (!lcd->family->max_clock_hz)
		return epson_lcd_refuse_property(lcd, "clocks") ?:
		       epson_lcd_refuse_property(lcd, "pwms");

	if (device_property_present(dev, "clocks")) {
		if (device_property_present(dev, "pwms"))
			return dev_err_probe(dev, -EINVAL,
					     "clocks and pwms are both given; allowed: one of them\n");

		lcd->clk = devm_clk_get(dev, NULL);
		if (IS_ERR(lcd->clk))
			return dev_err_probe(dev, PTR_ERR(lcd->clk), "cannot get clocks\n");

		return epson_lcd_check_clock(lcd, "clocks", clk_get_rate(lcd->clk));
	}

	if (!device_property_present(dev, "pwms"))
		return 0;

	lcd->pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(lcd->pwm))
		return dev_err_probe(dev, PTR_ERR(lcd->pwm), "cannot get pwms\n");

	period = epson_lcd_pwm_period(lcd);

	return epson_lcd_check_clock(lcd, "pwms", period ? div64_u64(NSEC_PER_SEC, period) : 0);
}

int epson_lcd_start_clock(struct epson_lcd *lcd)
{
	u64 period;

	if (!lcd->pwm)
		return clk_prepare_enable(lcd->clk);

	period = epson_lcd_pwm_period(lcd);

	return pwm_config(lcd->pwm, period / 2, period) ?: pwm_enable(lcd->pwm);
}

void epson_lcd_stop_clock(struct epson_lcd *lcd)
{
	if (lcd->pwm)
		pwm_disable(lcd->pwm);
	clk_disable_unprepare(lcd->clk);
}
