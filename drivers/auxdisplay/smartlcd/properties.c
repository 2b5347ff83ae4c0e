// SPDX-License-Identifier: GPL-2.0
/* A display's description, from the device tree, ACPI or a software node */

#include <linux/property.h>

#include "config/config.h"
#include "model/probe.h"
#include "properties.h"

#define DEFAULT_COLUMNS	16
#define DEFAULT_ROWS	2
#define MAX_NUMBER	9999

/* Leaves @value alone if the property is absent or bad */
static int smartlcd_read_u32(const struct smartlcd_display *display, const char *name, u32 limit,
			     u32 *value)
{
	struct device *dev = display->dev;
	u32 number;

	if (!device_property_present(dev, name))
		return 0;
	if (device_property_read_u32(dev, name, &number))
		return dev_err_probe(dev, -EINVAL, "%s must be a number\n", name);
	if (number > limit)
		return dev_err_probe(dev, -EINVAL, "%s is %u, but %s takes 0 to %u\n", name, number,
				     display->model->name, limit);

	*value = number;
	return 0;
}

static int smartlcd_read_size(const struct smartlcd_display *display,
			      const struct smartlcd_model *named, struct smartlcd_size *size)
{
	bool linear = device_property_read_bool(display->dev, "linear-layout");
	u32 columns = DEFAULT_COLUMNS, rows = DEFAULT_ROWS;
	char allowed[80];
	int ret;

	ret = smartlcd_read_u32(display, "display-width-chars", U32_MAX, &columns);
	if (ret)
		return ret;

	ret = smartlcd_read_u32(display, "display-height-chars", U32_MAX, &rows);
	if (ret)
		return ret;

	if (smartlcd_has_size(display->model, columns, rows, linear)) {
		*size = (struct smartlcd_size){ columns, rows, linear };
		return 0;
	}

	if (smartlcd_has_size(named, columns, rows, linear)) {
		*size = (struct smartlcd_size){ DEFAULT_COLUMNS, DEFAULT_ROWS };
		dev_warn(display->dev, "%s has no size %ux%u, and is taken to be %ux%u\n",
			 display->model->name, columns, rows, size->columns, size->rows);
		return 0;
	}

	smartlcd_print_sizes(display->model, allowed, sizeof(allowed));
	return dev_err_probe(display->dev, -EINVAL,
			     "display-width-chars and display-height-chars are %ux%u%s, but %s takes%s\n",
			     columns, rows, linear ? "-linear" : "", display->model->name, allowed);
}

static int smartlcd_read_baud(const struct smartlcd_display *display, u32 *baud)
{
	char allowed[100];
	int ret;

	*baud = display->model->settings.factory_baud ?: SMARTLCD_DEFAULT_BAUD;
	if (!smartlcd_bus_has_baud(display->bus))
		return 0;

	ret = smartlcd_read_u32(display, "current-speed", U32_MAX, baud);
	if (ret || smartlcd_baud_index(display->model, *baud) >= 0)
		return ret;

	smartlcd_print_bauds(display->model, allowed, sizeof(allowed));
	return dev_err_probe(display->dev, -EINVAL, "current-speed is %u, but %s takes %s", *baud,
			     display->model->name, allowed);
}

static int smartlcd_read_contrast(const struct smartlcd_display *display,
				  const struct smartlcd_model *named,
				  struct smartlcd_properties *properties)
{
	const char *name = "default-contrast";
	int ret;

	if (!device_property_present(display->dev, name))
		name = "hobbycomponents,contrast";
	if (!device_property_present(display->dev, name))
		return 0;

	if (!display->model->settings.set_contrast && !named->settings.set_contrast)
		return dev_err_probe(display->dev, -EINVAL, "%s is set, but %s takes no contrast\n",
				     name, display->model->name);

	ret = smartlcd_read_u32(display, name, U8_MAX, &properties->contrast);
	properties->sets_contrast = !ret && display->model->settings.set_contrast;
	return ret;
}

static int smartlcd_read_charset(struct device *dev, struct smartlcd_charset *charset)
{
	const char *name = "auto";

	if (device_property_present(dev, "charset") &&
	    device_property_read_string(dev, "charset", &name))
		name = "no word";
	if (!smartlcd_load_charset(charset, name))
		return 0;

	smartlcd_load_charset(charset, "auto");
	return dev_err_probe(dev, -EINVAL,
			     "charset is %s, but it takes auto, raw or a single-byte NLS table\n",
			     name);
}

/*
 * @named is the model that the description is of. If the display turned out to be
 * another, a size, a light or a contrast that only @named could have is no error.
 *
 * A saved display must not be lost over its light, its contrast or a charset that this
 * kernel lacks. So in a description from configfs, those are only logged and left out.
 */
int smartlcd_read_properties(const struct smartlcd_display *display,
			     const struct smartlcd_model *named,
			     struct smartlcd_properties *properties)
{
	bool strict = !device_property_read_bool(display->dev, SMARTLCD_DESCRIBED);
	u32 brightest = display->model->light.max;
	int ret;

	properties->number = SMARTLCD_ANY_NUMBER;
	ret = smartlcd_read_u32(display, "number", MAX_NUMBER, &properties->number);
	if (ret)
		return ret;

	properties->brightness = brightest;
	ret = smartlcd_read_u32(display, "default-brightness", max(brightest, named->light.max),
				&properties->brightness);
	if (ret && strict)
		return ret;

	properties->brightness = min(properties->brightness, brightest);
	properties->rom = display->model->paint.rom;
	ret = smartlcd_read_choice(display->dev, "rom", smartlcd_rom_names, SMARTLCD_ROMS,
				   &properties->rom);
	if (ret)
		return ret;

	ret = smartlcd_read_charset(display->dev, &properties->charset);
	if (ret && strict)
		return ret;

	ret = smartlcd_read_size(display, named, &properties->size);
	if (ret)
		return ret;

	ret = smartlcd_read_baud(display, &properties->baud);
	if (ret)
		return ret;

	ret = smartlcd_read_contrast(display, named, properties);
	return strict ? ret : 0;
}
