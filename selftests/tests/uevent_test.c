// SPDX-License-Identifier: GPL-2.0
/* What udev hears when a display stores a setting. The Pi's kernel has no netlink for this. */

#include <linux/netlink.h>
#include <sys/socket.h>

#include "../harness/harness.h"

/* Writes an attribute, and returns the STORED values of all the events that this caused */
static const char *events_of(struct rig *r, const char *name, const char *value, int result)
{
	struct sockaddr_nl from_kernel = { .nl_family = AF_NETLINK, .nl_groups = 1 };
	int fd = socket(AF_NETLINK, SOCK_DGRAM | SOCK_NONBLOCK, NETLINK_KOBJECT_UEVENT);
	static char values[100];
	char event[2048];
	ssize_t len;

	EQUAL(bind(fd, (struct sockaddr *)&from_kernel, sizeof(from_kernel)), 0);
	EQUAL(set(r, name, value), result);

	*values = 0;
	while ((len = recv(fd, event, sizeof(event), 0)) > 0)
		for (char *line = event; line < event + len; line += strlen(line) + 1)
			if (!strncmp(line, "STORED=", strlen("STORED=")))
				strcat(values, line + strlen("STORED="));
	close(fd);

	return values;
}

TEST(a_new_rate_sends_one_event, ONCE, is_serlcd)
{
	SAME(events_of(r, "baud", "9600", 0), "");
	SAME(events_of(r, "baud", "1", -EINVAL), "");
	SAME(events_of(r, "baud", "19200", 0), "baud");
}

TEST(a_new_address_sends_one_event, ONCE)
{
	SAME(events_of(r, "address", "0x27", 0), "");
	SAME(events_of(r, "address", "0x30", 0), "address");
}
