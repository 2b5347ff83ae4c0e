// SPDX-License-Identifier: GPL-2.0
/* Input devices, such as push buttons, knobs and remote controls */

#include <fcntl.h>
#include <linux/input.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "machine.h"

#define LONG_BITS	(8 * sizeof(long))

static bool has_keys_or_axes(const char *folder)
{
	long types = strtol(get(folder, "device/capabilities/ev") ?: "", NULL, 16);

	return types & (1 << EV_KEY | 1 << EV_REL | 1 << EV_ABS);
}

/* Until then, udev may still change the owner and the mode of its node */
static bool udev_has_done(const char *folder)
{
	return !has_udev() || exists("/run/udev/data", format("c%s", get(folder, "dev") ?: ""));
}

struct input_device *input_list(void)
{
	struct input_device *first = NULL, **last = &first;

	for (char **folder = find("/sys/class/input/event*"); *folder; folder++) {
		if (!has_keys_or_axes(*folder) || !udev_has_done(*folder))
			continue;

		*last = allocate(sizeof(**last));
		**last = (struct input_device){
			.node = format("/dev/input/%s", last_part(*folder)),
			.name = get(*folder, "device/name") ?: "",
			.phys = get(*folder, "device/phys"),
		};
		last = &(*last)->next;
	}

	return first;
}

static bool is_letter(unsigned int code)
{
	return (code >= KEY_Q && code <= KEY_P) || (code >= KEY_A && code <= KEY_L) ||
	       (code >= KEY_Z && code <= KEY_M);
}

bool input_can_type(const struct input_device *device)
{
	int fd = open(device->node, O_RDONLY | O_CLOEXEC);
	unsigned long keys[KEY_MAX / LONG_BITS + 1] = { };
	/* One that cannot be asked is taken to be a keyboard */
	bool can = ioctl(fd, EVIOCGBIT(EV_KEY, sizeof(keys)), keys) < 0;

	close(fd);
	for (unsigned int code = 0; code <= KEY_MAX; code++)
		can |= is_letter(code) && (keys[code / LONG_BITS] >> code % LONG_BITS & 1);

	return can;
}
