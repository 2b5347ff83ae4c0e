// SPDX-License-Identifier: GPL-2.0
/* A display's description, from the device tree, ACPI or a software node */

#include <linux/property.h>

#include "core.h"

#define DEFAULT_COLUMNS	16
#define DEFAULT_ROWS	2

/* Leaves @value alone if the property is absent */
static int smartlcd_read_u32(struct smartlcd *lcd, const char *name, u32 limit, u32 *value)
{
	if (!device_property_present(lcd->dev, name))
		return 0;
	if (device_property_read_u32(lcd->dev, name, value))
		return dev_err_probe(lcd->dev, -EINVAL, "%s must be a number\n", name);
	if (*value > limit)
		return dev_err_probe(lcd->dev, -EINVAL, "%s is %u, but %s takes 0 to %u\n", name,
				     *value, lcd->protocol->model, limit);

	return 0;
}

static int smartlcd_read_size(struct smartlcd *lcd)
{
	bool any_smaller = lcd->protocol->flags & SMARTLCD_ANY_SMALLER;
	u32 columns = DEFAULT_COLUMNS, rows = DEFAULT_ROWS;
	const struct smartlcd_size *size;
	char allowed[40];
	int ret, len = 0;

	ret = smartlcd_read_u32(lcd, "display-width-chars", U32_MAX, &columns) ?:
	      smartlcd_read_u32(lcd, "display-height-chars", U32_MAX, &rows);
	if (ret)
		return ret;

	for (size = lcd->protocol->sizes; size->rows; size++) {
		bool within = columns && rows && columns <= size->columns && rows <= size->rows;

		if (any_smaller ? within : columns == size->columns && rows == size->rows) {
			lcd->screen.columns = columns;
			lcd->screen.rows = rows;
			return 0;
		}
		len += scnprintf(allowed + len, sizeof(allowed) - len, " %ux%u", size->columns,
				 size->rows);
	}

	return dev_err_probe(lcd->dev, -EINVAL,
			     "display-width-chars and display-height-chars are %ux%u, but %s takes%s%s\n",
			     columns, rows, lcd->protocol->model, any_smaller ? " 1x1 to" : "",
			     allowed);
}

static int smartlcd_read_speed(struct smartlcd *lcd)
{
	u32 baud = SMARTLCD_DEFAULT_BAUD;
	char allowed[64];
	int ret;

	if (!lcd->bus->uart)
		return 0;

	ret = smartlcd_read_u32(lcd, "current-speed", U32_MAX, &baud);
	if (ret)
		return ret;

	if (smartlcd_baud_index(lcd, baud) < 0) {
		smartlcd_print_bauds(lcd, allowed, sizeof(allowed));
		return dev_err_probe(lcd->dev, -EINVAL, "current-speed is %u, but %s takes %s",
				     baud, lcd->protocol->model, allowed);
	}

	ret = smartlcd_io(lcd, smartlcd_bus_set_baud(lcd->bus, baud));
	if (ret)
		return dev_err_probe(lcd->dev, ret,
				     "current-speed is %u, which the port cannot do\n", baud);

	return 0;
}

static int smartlcd_read_contrast(struct smartlcd *lcd)
{
	static const char name[] = "hobbycomponents,contrast";

	if (!lcd->protocol->set_contrast && device_property_present(lcd->dev, name))
		return dev_err_probe(lcd->dev, -EINVAL, "%s is set, but %s takes no contrast\n",
				     name, lcd->protocol->model);

	return smartlcd_read_u32(lcd, name, U8_MAX, &lcd->contrast);
}

int smartlcd_read_properties(struct smartlcd *lcd)
{
	u32 level = lcd->protocol->max_backlight;
	int ret;

	smartlcd_screen_light(&lcd->screen, level);
	ret = smartlcd_read_u32(lcd, "default-brightness", level, &level);
	if (ret)
		return ret;
	smartlcd_screen_light(&lcd->screen, level);

	return smartlcd_read_size(lcd) ?: smartlcd_read_speed(lcd) ?: smartlcd_read_contrast(lcd);
}
