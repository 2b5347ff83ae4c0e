// SPDX-License-Identifier: GPL-2.0
/* The keypad pin as an 8-bit IIO ADC */

#include <linux/iio/iio.h>
#include <linux/regulator/consumer.h>

#include "user.h"

#define DEFAULT_VREF_UV	5000000
#define FULL_SCALE	255

/**
 * struct smartlcd_adc - the ADC of one display
 * @user: the display
 * @vref: its supply, or NULL
 * @lock: lets one reader at a time compete for the bus
 */
struct smartlcd_adc {
	struct smartlcd_user *user;
	struct regulator *vref;
	struct mutex lock; /* see above */
};

/* Any user can read, so a crowd of readers must hold up neither the screen nor a suspend */
static int smartlcd_adc_sample(struct smartlcd_adc *adc)
{
	struct smartlcd_display *display = adc->user->display;
	struct smartlcd_update *update = adc->user->update;
	int ret;

	if (mutex_lock_interruptible(&adc->lock))
		return -ERESTARTSYS;

	ret = smartlcd_lock_if_online(update, &display->bus->lock);
	if (!ret) {
		ret = smartlcd_note_result(update, display->model->extras.read_adc(display));
		mutex_unlock(&display->bus->lock);
	}
	mutex_unlock(&adc->lock);

	return ret;
}

static int smartlcd_adc_read(struct iio_dev *indio_dev, const struct iio_chan_spec *channel,
			     int *val, int *val2, long mask)
{
	struct smartlcd_adc *adc = iio_priv(indio_dev);

	switch (mask) {
	case IIO_CHAN_INFO_RAW:
		*val = smartlcd_adc_sample(adc);
		return *val < 0 ? *val : IIO_VAL_INT;
	case IIO_CHAN_INFO_SCALE:
		*val = adc->vref ? regulator_get_voltage(adc->vref) : DEFAULT_VREF_UV;
		*val2 = FULL_SCALE * 1000;	/* IIO counts millivolts */
		return *val < 0 ? *val : IIO_VAL_FRACTIONAL;
	default:
		return -EINVAL;
	}
}

static const struct iio_info smartlcd_adc_info = {
	.read_raw = smartlcd_adc_read,
};

static const struct iio_chan_spec smartlcd_adc_channel = {
	.type = IIO_VOLTAGE,
	.indexed = 1,
	.info_mask_separate = BIT(IIO_CHAN_INFO_RAW),
	.info_mask_shared_by_type = BIT(IIO_CHAN_INFO_SCALE),
};

static void smartlcd_adc_disable_vref(void *vref)
{
	regulator_disable(vref);
}

static int smartlcd_adc_get_vref(struct device *dev, struct smartlcd_adc *adc)
{
	struct regulator *vref = devm_regulator_get_optional(dev, "vref");
	int ret = PTR_ERR_OR_ZERO(vref);

	if (ret == -ENODEV)
		return 0;

	if (!ret)
		ret = regulator_enable(vref);
	if (ret)
		return dev_err_probe(dev, ret, "cannot enable vref-supply\n");

	adc->vref = vref;
	return devm_add_action_or_reset(dev, smartlcd_adc_disable_vref, vref);
}

int devm_smartlcd_adc_init(struct smartlcd_user *user)
{
	struct iio_dev *indio_dev;
	struct smartlcd_adc *adc;
	int ret;

	if (!user->display->model->extras.read_adc)
		return 0;

	indio_dev = devm_iio_device_alloc(user->dev, sizeof(*adc));
	if (!indio_dev)
		return -ENOMEM;

	adc = iio_priv(indio_dev);
	adc->user = user;
	mutex_init(&adc->lock);
	indio_dev->name = "smartlcd";
	indio_dev->label = user->name;
	indio_dev->info = &smartlcd_adc_info;
	indio_dev->modes = INDIO_DIRECT_MODE;
	indio_dev->channels = &smartlcd_adc_channel;
	indio_dev->num_channels = 1;

	ret = smartlcd_adc_get_vref(user->dev, adc);
	if (ret)
		return ret;

	return devm_iio_device_register(user->dev, indio_dev);
}
