// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ADC on the temperature sensor's pin: 16 bits over 3.3 V.
 */
#include <linux/iio/iio.h>
#include <linux/math64.h>
#include <linux/mod_devicetable.h>

#include "board.h"

#define REFERENCE_MV	3300
#define RESOLUTION	16

static int sample(struct sim_board *board)
{
	int microvolts = 0;

	sim_lock(board);
	if (board->in_transfer)
		sim_report(board, "sensor-bus", "sensor sampled during a transfer");
	if (board->part)
		microvolts = sim_chip_sensor(&board->sockets[0].chip, board->millicelsius,
					     board->now);
	sim_unlock(board);

	return DIV_ROUND_CLOSEST_ULL((u64)max(microvolts, 0) << RESOLUTION, REFERENCE_MV * 1000);
}

static int sim_adc_read_raw(struct iio_dev *iio, const struct iio_chan_spec *channel,
			    int *value, int *value2, long what)
{
	if (what == IIO_CHAN_INFO_RAW) {
		*value = sample(sim_board_of(iio->dev.parent));
		return IIO_VAL_INT;
	}

	*value = REFERENCE_MV;
	*value2 = RESOLUTION;

	return IIO_VAL_FRACTIONAL_LOG2;
}

static const struct iio_info sim_adc_info = {
	.read_raw = sim_adc_read_raw,
};

static const struct iio_chan_spec sim_adc_channel = {
	.type = IIO_VOLTAGE,
	.indexed = 1,
	.info_mask_separate = BIT(IIO_CHAN_INFO_RAW) | BIT(IIO_CHAN_INFO_SCALE),
};

static int sim_adc_probe(struct platform_device *pdev)
{
	struct iio_dev *iio = devm_iio_device_alloc(&pdev->dev, 0);

	if (!iio)
		return -ENOMEM;

	iio->name = dev_name(&pdev->dev);
	iio->info = &sim_adc_info;
	iio->modes = INDIO_DIRECT_MODE;
	iio->channels = &sim_adc_channel;
	iio->num_channels = 1;

	return devm_iio_device_register(&pdev->dev, iio);
}

static const struct of_device_id sim_adc_ids[] = {
	{ .compatible = SIM_COMPATIBLE("adc") },
	{ }
};

struct platform_driver sim_adc_driver = {
	.driver = {
		.name = "epson-sim-adc",
		.of_match_table = sim_adc_ids,
	},
	.probe = sim_adc_probe,
};
