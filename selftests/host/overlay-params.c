// SPDX-License-Identifier: GPL-2.0
/*
 * usage: overlay-params IN.dtbo OUT.dtbo [NAME[=VALUE]...]
 *
 * Applies an overlay's __overrides__, and then the fragments that aim at the overlay
 * itself, so that fdtoverlay can merge the result. A stand-in for Raspberry Pi's
 * firmware and dtmerge, which Debian lacks. It knows only the forms that our
 * overlays use, and refuses every other.
 */

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>

#define TEXT_LEN	256

/* libfdt wants it aligned to 8 bytes */
static fdt64_t fdt[8192];

static int must(int ret, const char *what)
{
	if (ret < 0)
		errx(1, "%s: %s", what, fdt_strerror(ret));
	return ret;
}

static unsigned int number(const char *value)
{
	static const char *const words[] = { "off", "on", "no", "yes", "false", "true" };
	char *end;
	unsigned long n = strtoul(value, &end, 0);

	for (size_t i = 0; i < sizeof(words) / sizeof(*words); i++)
		if (!strcmp(value, words[i]))
			return i % 2;
	if (*end || end == value)
		errx(1, "\"%s\" is neither an integer nor on or off", value);

	return n;
}

/* The places that are to get a label's phandle are paths, which must follow a fragment's name */
static void wake_fixups(const char *fragment)
{
	int fixups = fdt_path_offset(fdt, "/__fixups__"), property, len;
	const char *awake = "/__overlay__";
	char dormant[2 * TEXT_LEN], *list, *place;

	snprintf(dormant, sizeof(dormant), "%s/__dormant__", fragment);
	fdt_for_each_property_offset(property, fdt, fixups) {
		list = (char *)fdt_getprop_by_offset(fdt, property, NULL, &len);
		for (place = list; place < list + len; place += strlen(place) + 1)
			if (!strncmp(place, dormant, strlen(dormant)))
				memcpy(place + strlen(fragment), awake, strlen(awake));
	}
}

/*
 * @list is like "+0-1=2": fragment 0 on, fragment 1 off, fragment 2 as @value says.
 * dtmerge wants a number or a boolean here even if the list does not use it.
 */
static void switch_fragments(const char *list, const char *value)
{
	char path[TEXT_LEN], sign[2];
	bool wanted = number(value), on;
	int fragment, len, node;

	for (; *list; list += len) {
		if (sscanf(list, "%1[=+-]%d%n", sign, &fragment, &len) != 2)
			errx(1, "unknown form: %s", list);
		on = *sign == '+' || (*sign == '=' && wanted);
		snprintf(path, sizeof(path), "/fragment@%d", fragment);
		node = must(fdt_first_subnode(fdt, must(fdt_path_offset(fdt, path), path)), path);
		must(fdt_set_name(fdt, node, on ? "__overlay__" : "__dormant__"), path);
		if (on)
			wake_fixups(path);
	}
}

/* Forgets that the cell at @place, "path:property:0", is to get a label's phandle */
static void drop_fixup(const char *place)
{
	int fixups = fdt_path_offset(fdt, "/__fixups__"), property, len;
	char kept[4 * TEXT_LEN], label[TEXT_LEN];
	const char *list, *name;
	size_t used = 0;

	fdt_for_each_property_offset(property, fdt, fixups) {
		list = fdt_getprop_by_offset(fdt, property, &name, &len);
		if (!fdt_stringlist_contains(list, len, place))
			continue;
		if (len > (int)sizeof(kept))
			errx(1, "too many uses of %s", name);

		for (const char *entry = list; entry < list + len; entry += strlen(entry) + 1)
			if (strcmp(entry, place))
				used += sprintf(kept + used, "%s", entry) + 1;
		snprintf(label, sizeof(label), "%s", name);
		must(used ? fdt_setprop(fdt, fixups, label, kept, used) :
			    fdt_delprop(fdt, fixups, label), label);
		return;
	}
}

static void set_flag(int node, const char *name, bool present)
{
	char path[TEXT_LEN], place[3 * TEXT_LEN];

	if (present) {
		must(fdt_setprop_empty(fdt, node, name), name);
	} else if (fdt_getprop(fdt, node, name, NULL)) {
		must(fdt_delprop(fdt, node, name), name);
		must(fdt_get_path(fdt, node, path, sizeof(path)), name);
		snprintf(place, sizeof(place), "%s:%s:0", path, name);
		drop_fixup(place);
	}
}

/* A new reg also changes the unit address */
static void set_cell(int node, const char *name, unsigned int value)
{
	char renamed[TEXT_LEN];
	const char *old;

	must(fdt_setprop_u32(fdt, node, name, value), name);
	if (strcmp(name, "reg"))
		return;

	old = fdt_get_name(fdt, node, NULL);
	snprintf(renamed, sizeof(renamed), "%.*s@%x", (int)strcspn(old, "@"), old, value);
	must(fdt_set_name(fdt, node, renamed), renamed);
}

/* Changes a later cell of a property that the node has */
static void set_cell_at(int node, const char *name, int offset, unsigned int value)
{
	fdt32_t cell = cpu_to_fdt32(value);

	must(fdt_setprop_inplace_namelen_partial(fdt, node, name, strlen(name), offset, &cell,
						 sizeof(cell)), name);
}

/* @table is like "a=1,b=2,=3}", where the entry without a key is for any other key */
static const char *look_up(const char *table, const char *key)
{
	static char entries[TEXT_LEN];
	char *rest = entries, *value;
	const char *fallback = NULL;

	snprintf(entries, sizeof(entries), "%.*s", (int)strcspn(table, "}"), table);
	while ((value = strsep(&rest, ","))) {
		const char *name = strsep(&value, "=");

		if (!value || !*value)
			errx(1, "unknown form: %s", table);
		if (!*name)
			fallback = value;
		else if (!strcmp(name, key))
			return value;
	}
	if (!fallback)
		errx(1, "no match for \"%s\"", key);

	return fallback;
}

/*
 * @target is a property, then nothing, an offset such as ":0", "?" or "!", then perhaps "="
 * and a fixed value, or "{" and a table
 */
static void set_property(unsigned int phandle, const char *target, const char *value)
{
	int node = must(fdt_node_offset_by_phandle(fdt, phandle), target);
	int name_len = strcspn(target, ".;:#?![{="), len = strcspn(target, "={");
	char name[TEXT_LEN], type[TEXT_LEN];

	snprintf(name, sizeof(name), "%.*s", name_len, target);
	snprintf(type, sizeof(type), "%.*s", len - name_len, target + name_len);
	if (target[len] == '{')
		value = look_up(target + len + 1, value);
	else if (target[len])
		value = target + len + 1;

	if (!*type && *value)
		must(fdt_setprop_string(fdt, node, name, value), name);
	else if (!strcmp(type, ":0"))
		set_cell(node, name, number(value));
	else if (*type == ':')
		set_cell_at(node, name, number(type + 1), number(value));
	else if (!strcmp(type, "?") || !strcmp(type, "!"))
		set_flag(node, name, !number(value) == (*type == '!'));
	else
		errx(1, "unknown form: %s", target);
}

static void apply(char *parameter)
{
	const char *name = strsep(&parameter, "="), *found;
	static char targets[sizeof(fdt)];
	int len;

	found = fdt_getprop(fdt, fdt_path_offset(fdt, "/__overrides__"), name, &len);
	if (!found)
		errx(1, "unknown parameter \"%s\"", name);
	/* Every change moves the tree */
	memcpy(targets, found, len);
	targets[len] = '\0';

	for (const char *next = targets; next + sizeof(fdt32_t) < targets + len;) {
		unsigned int phandle = fdt32_ld((const fdt32_t *)next);

		next += sizeof(fdt32_t);
		if (phandle)
			set_property(phandle, next, parameter ?: "true");
		else
			switch_fragments(next, parameter ?: "true");
		next += strlen(next) + 1;
	}
}

/* Copies the properties and children of @from, a node of @source, into the node @to */
static void merge(int to, const void *source, int from, bool with_phandle)
{
	int property, child, len;
	const char *name;
	const void *value;

	fdt_for_each_property_offset(property, source, from) {
		value = fdt_getprop_by_offset(source, property, &name, &len);
		if (with_phandle || strcmp(name, "phandle"))
			must(fdt_setprop(fdt, to, name, value, len), name);
	}
	fdt_for_each_subnode(child, source, from) {
		name = fdt_get_name(source, child, NULL);
		merge(must(fdt_add_subnode(fdt, to, name), name), source, child, true);
	}
}

/* The node of this overlay that @fragment aims at, or a negative number */
static int inner_target(int fragment)
{
	const fdt32_t *target = fdt_getprop(fdt, fragment, "target", NULL);

	if (!target || fdt_getprop(fdt, fragment, "target-path", NULL))
		return -1;

	return fdt_node_offset_by_phandle(fdt, fdt32_ld(target));
}

/* As dtmerge does: one pass in the order of the file, and each is then switched off */
static void merge_inner_fragments(void)
{
	static fdt64_t before[sizeof(fdt) / sizeof(*fdt)];
	int fragment, contents, target;
	const char *name;

	fdt_for_each_subnode(fragment, fdt, 0) {
		contents = fdt_subnode_offset(fdt, fragment, "__overlay__");
		target = inner_target(fragment);
		if (contents < 0 || target < 0)
			continue;

		memcpy(before, fdt, sizeof(before));
		name = fdt_get_name(before, fragment, NULL);
		must(fdt_set_name(fdt, contents, "__dormant__"), name);
		merge(target, before, contents, false);
		/* The merge may have moved it */
		fragment = must(fdt_subnode_offset(fdt, 0, name), name);
	}
}

/* Makes fdtoverlay treat the other fragments as dtmerge would */
static void prepare_outer_fragments(void)
{
	int fragment, contents;

	fdt_for_each_subnode(fragment, fdt, 0) {
		contents = fdt_subnode_offset(fdt, fragment, "__overlay__");
		if (contents < 0)
			continue;

		/* A label on the contents does not replace the target's own phandle */
		fdt_delprop(fdt, contents, "phandle");
		/* dtmerge prefers target-path, and fdtoverlay prefers target */
		if (fdt_getprop(fdt, fragment, "target-path", NULL))
			set_flag(fragment, "target", false);
	}
}

int main(int argc, char **argv)
{
	FILE *file;

	if (argc < 3)
		errx(2, "usage: overlay-params IN.dtbo OUT.dtbo [NAME[=VALUE]...]");

	file = fopen(argv[1], "r");
	if (!file)
		err(1, "%s", argv[1]);
	must(fdt_check_full(fdt, fread(fdt, 1, sizeof(fdt), file)), argv[1]);
	must(fdt_open_into(fdt, fdt, sizeof(fdt)), argv[1]);
	fclose(file);

	for (int i = 3; i < argc; i++)
		apply(argv[i]);
	merge_inner_fragments();
	prepare_outer_fragments();
	/* As on a Pi, an overlay's labels stay its own */
	must(fdt_del_node(fdt, fdt_path_offset(fdt, "/__symbols__")), "__symbols__");
	fdt_pack(fdt);

	file = fopen(argv[2], "w");
	if (!file || !fwrite(fdt, fdt_totalsize(fdt), 1, file) || fclose(file))
		err(1, "%s", argv[2]);

	return 0;
}
