// SPDX-License-Identifier: GPL-2.0
/* Which codes, sizes and rates a model takes */

#include <linux/kernel.h>

#include "display.h"

const struct smartlcd_size smartlcd_only_16x2[] = { { 16, 2 }, { } };

bool smartlcd_is_printable(const struct smartlcd_model *model, u8 code)
{
	const struct smartlcd_range *range;

	for (range = model->paint.printable; range->last; range++)
		if (code >= range->first && code <= range->last)
			return true;

	return false;
}

bool smartlcd_has_size(const struct smartlcd_model *model, unsigned int columns,
		       unsigned int rows, bool linear)
{
	const struct smartlcd_size *size = model->layout.sizes;

	if (model->layout.any_smaller)
		return columns && rows && columns <= size->columns && rows <= size->rows &&
		       !linear;

	for (; size->rows; size++)
		if (columns == size->columns && rows == size->rows && linear == size->linear)
			return true;

	return false;
}

/* Whether the model comes in more than one size */
bool smartlcd_has_sizes(const struct smartlcd_model *model)
{
	return model->layout.sizes[1].rows || model->layout.any_smaller;
}

/*
 * A line is a run of cells with successive addresses. Behind a firmware it is a
 * row. A bare controller shows each of its lines in two rows of a display that has
 * four, and both lines in the one row of most 16x1.
 */
unsigned int smartlcd_line_length(const struct smartlcd_display *display)
{
	struct smartlcd_size size = display->size;

	if (!display->model->layout.bare_controller)
		return size.columns;
	if (size.rows == 4)
		return 2 * size.columns;

	return size.rows == 1 && !size.linear ? 8 : size.columns;
}

/* Prints the sizes for a line in the log, each after a blank */
void smartlcd_print_sizes(const struct smartlcd_model *model, char *buf, size_t size)
{
	const struct smartlcd_size *each;
	int len = 0;

	if (model->layout.any_smaller)
		len = scnprintf(buf, size, " 1x1 to");
	for (each = model->layout.sizes; each->rows; each++)
		len += scnprintf(buf + len, size - len, " %ux%u%s", each->columns, each->rows,
				 each->linear ? "-linear" : "");
}

static const unsigned int *smartlcd_bauds(const struct smartlcd_model *model)
{
	static const unsigned int fixed[] = { SMARTLCD_DEFAULT_BAUD, 0 };

	return model->settings.bauds ? model->settings.bauds : fixed;
}

int smartlcd_baud_index(const struct smartlcd_model *model, unsigned int baud)
{
	const unsigned int *bauds = smartlcd_bauds(model);
	int i;

	for (i = 0; bauds[i]; i++)
		if (bauds[i] == baud)
			return i;

	return -EINVAL;
}

/* Prints the rates as one line, and returns its length */
int smartlcd_print_bauds(const struct smartlcd_model *model, char *buf, size_t size)
{
	const unsigned int *baud;
	int len = 0;

	for (baud = smartlcd_bauds(model); *baud; baud++)
		len += scnprintf(buf + len, size - len, "%u%c", *baud, baud[1] ? ' ' : '\n');

	return len;
}
