// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "model.h"

const struct model *models[MAX_MODELS + 1];

void add_model(const struct model *model)
{
	static int count;
	int i = count++;

	if (count > MAX_MODELS)
		errx(1, "more than %d models", MAX_MODELS);

	for (; i && strcmp(models[i - 1]->name, model->name) > 0; i--)
		models[i] = models[i - 1];
	models[i] = model;
}

const struct model *find_model(const char *name)
{
	for (int i = 0; models[i]; i++)
		if (!strcmp(models[i]->name, name))
			return models[i];

	return NULL;
}

/* The size ends at a blank, or at the end of @text */
bool parse_size(const char *text, struct size *size)
{
	int len;

	if (sscanf(text, "%2dx%2d%n", &size->columns, &size->rows, &len) != 2)
		return false;

	size->linear = !strncmp(text + len, "-linear", strlen("-linear"));
	if (size->linear)
		len += strlen("-linear");

	return (!text[len] || text[len] == ' ') && size->columns > 0 && size->rows > 0;
}

bool nth_size(const char *sizes, int n, struct size *size)
{
	const char *text = sizes;

	for (; n; n--) {
		text = strchr(text, ' ');
		if (!text++)
			return false;
	}

	return parse_size(text, size);
}

int factory_baud(const struct model *model)
{
	return model->baud ?: 9600;
}

bool has_size(const struct model *model, struct size size)
{
	struct size own;

	for (int n = 0; nth_size(model->sizes, n, &own); n++)
		if (own.columns == size.columns && own.rows == size.rows &&
		    own.linear == size.linear)
			return true;

	return model->takes_smaller_sizes && !size.linear && size.columns <= own.columns &&
	       size.rows <= own.rows;
}

bool has_attribute(const struct model *model, const char *name)
{
	size_t len = strlen(name);

	for (const char *p = model->attributes; (p = strstr(p, name)); p += len)
		if ((p == model->attributes || p[-1] == ' ') && (!p[len] || p[len] == ' '))
			return true;

	return false;
}
