// SPDX-License-Identifier: GPL-2.0
/* The address that somebody would type to reach this machine */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <limits.h>
#include <net/if.h>
#include <stdio.h>
#include <string.h>

#include "fields.h"

/* The interface of the best default route; the name stays empty if there is none */
static void find_way_out(char name[IF_NAMESIZE])
{
	FILE *routes = fopen("/proc/net/route", "re");
	unsigned int metric, mask, best = UINT_MAX;
	char line[256], interface[IF_NAMESIZE];

	if (!routes)
		return;

	while (fgets(line, sizeof(line), routes)) {
		int count = sscanf(line, "%15s %*x %*x %*x %*d %*d %u %x", interface, &metric,
				   &mask);

		if (count == 3 && !mask && metric < best) {
			best = metric;
			memcpy(name, interface, IF_NAMESIZE);
		}
	}
	fclose(routes);
}

static const void *address_in(const struct sockaddr *address)
{
	if (address->sa_family == AF_INET)
		return &((const struct sockaddr_in *)address)->sin_addr;

	return &((const struct sockaddr_in6 *)address)->sin6_addr;
}

/* Later is better */
enum rank { USELESS, SELF_GIVEN, IPV6, IPV4, ON_THE_WAY_OUT };

static enum rank rank(const struct ifaddrs *entry, const char *interface)
{
	const struct sockaddr *address = entry->ifa_addr;

	if (!address || !(entry->ifa_flags & IFF_RUNNING))
		return USELESS;
	if (interface ? !!strcmp(entry->ifa_name, interface) : !!(entry->ifa_flags & IFF_LOOPBACK))
		return USELESS;
	if (address->sa_family == AF_INET6)
		return IN6_IS_ADDR_LINKLOCAL(address_in(address)) ? USELESS : IPV6;
	if (address->sa_family != AF_INET)
		return USELESS;

	/* A machine gives itself such an address when no router answers */
	return memcmp(address_in(address), (unsigned char[]){ 169, 254 }, 2) ? IPV4 : SELF_GIVEN;
}

bool read_address(struct text *value, const char *interface)
{
	char way_out[IF_NAMESIZE] = "", text[INET6_ADDRSTRLEN] = "";
	enum rank best = USELESS;
	struct ifaddrs *all;
	int candidates = 0;

	if (getifaddrs(&all))
		return false;

	for (const struct ifaddrs *entry = all; entry; entry = entry->ifa_next)
		candidates += rank(entry, interface) == IPV4;
	if (candidates > 1)
		find_way_out(way_out);

	for (const struct ifaddrs *entry = all; entry; entry = entry->ifa_next) {
		enum rank this = rank(entry, interface);

		if (this == IPV4 && !strcmp(entry->ifa_name, way_out))
			this = ON_THE_WAY_OUT;
		if (this > best) {
			best = this;
			inet_ntop(entry->ifa_addr->sa_family, address_in(entry->ifa_addr), text,
				  sizeof(text));
		}
	}
	freeifaddrs(all);

	text_add_string(value, text);
	return best != USELESS;
}
