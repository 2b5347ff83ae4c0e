// SPDX-License-Identifier: GPL-2.0
/* The address that somebody would type to reach this machine */

#include <arpa/inet.h>
#include <glob.h>
#include <ifaddrs.h>
#include <limits.h>
#include <net/if.h>
#include <net/route.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../client/compiler.h"
#include "../lib/text.h"
#include "fields.h"

#define NET_CLASS	"/sys/class/net"
#define NO_ROUTE	LLONG_MAX

/* What programs call the interfaces that they make for containers, virtual machines and tunnels */
static const char *const inner_names[] = {
	"docker*", "br-????????????", "veth*", "podman*", "cni*", "flannel*", "cali*", "cilium*",
	"kube*", "lxc*", "lxd*", "incus*", "hassio", "virbr*", "vnet*", "vmnet*", "vboxnet*",
	"tun*", "tap*", "wg*", "tailscale*", "zt*",
};

static bool has_file(const char *interface, const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), NET_CLASS "/%s/%s", interface, name);
	return !access(path, F_OK);
}

/* A bridge leads outside if one of its ports does, as when a host shares its LAN with guests */
static bool leads_outside(const char *interface)
{
	char pattern[PATH_MAX];
	bool found = false;
	glob_t ports;

	for (int i = 0; i < COUNT(inner_names); i++)
		if (matches(interface, inner_names[i]))
			return false;
	if (!has_file(interface, "bridge"))
		return !has_file(interface, "tun_flags");

	snprintf(pattern, sizeof(pattern), NET_CLASS "/%s/brif/*", interface);
	if (glob(pattern, 0, NULL, &ports))
		return false;
	for (size_t i = 0; i < ports.gl_pathc; i++)
		found |= leads_outside(last_part(ports.gl_pathv[i]));
	globfree(&ports);

	return found;
}

/* The metric of the interface's best default route in that family, or NO_ROUTE */
static long long default_metric(const char *interface, int family)
{
	FILE *routes = fopen(family == AF_INET ? "/proc/net/route" : "/proc/net/ipv6_route", "re");
	char line[256], name[IF_NAMESIZE];
	unsigned int flags, metric, mask;
	long long best = NO_ROUTE;

	if (!routes)
		return NO_ROUTE;

	while (fgets(line, sizeof(line), routes)) {
		int count;

		if (family == AF_INET)
			count = sscanf(line, "%15s %*s %*s %x %*s %*s %u %x", name, &flags, &metric,
				       &mask);
		else
			count = sscanf(line, "%*s %x %*s %*s %*s %x %*s %*s %x %15s", &mask,
				       &metric, &flags, name);
		if (count == 4 && !mask && !(flags & RTF_REJECT) && same(name, interface) &&
		    metric < best)
			best = metric;
	}
	fclose(routes);

	return best;
}

static const void *address_in(const struct sockaddr *address)
{
	if (address->sa_family == AF_INET)
		return &((const struct sockaddr_in *)address)->sin_addr;

	return &((const struct sockaddr_in6 *)address)->sin6_addr;
}

/* In both of these, later is better */
enum kind { USELESS, SELF_GIVEN, IPV6, IPV4 };
enum route { NONE, DEFAULT_FOR_IPV6, DEFAULT_FOR_IPV4 };

struct rank {
	enum route route;
	long long metric;
	enum kind kind;
};

static bool is_better(struct rank a, struct rank b)
{
	if (a.route != b.route)
		return a.route > b.route;
	if (a.metric != b.metric)
		return a.metric < b.metric;

	return a.kind > b.kind;
}

static enum kind kind_of(const struct ifaddrs *entry)
{
	const struct sockaddr *address = entry->ifa_addr;

	if (!address || !(entry->ifa_flags & IFF_RUNNING))
		return USELESS;
	if (address->sa_family == AF_INET6)
		return IN6_IS_ADDR_LINKLOCAL(address_in(address)) ? USELESS : IPV6;
	if (address->sa_family != AF_INET)
		return USELESS;

	/* A machine gives itself such an address when no router answers */
	return memcmp(address_in(address), (unsigned char[]){ 169, 254 }, 2) ? IPV4 : SELF_GIVEN;
}

static bool is_candidate(const struct ifaddrs *entry)
{
	return kind_of(entry) != USELESS && !(entry->ifa_flags & IFF_LOOPBACK);
}

/* @wanted is the interface that the user has named, or NULL */
static struct rank rank_of(const struct ifaddrs *entry, const char *wanted, bool has_rival)
{
	const struct rank useless = { NONE, NO_ROUTE, USELESS };
	struct rank rank = { NONE, NO_ROUTE, kind_of(entry) };
	char interface[IF_NAMESIZE];
	bool is_outer;

	if (wanted)
		return same(entry->ifa_name, wanted) ? rank : useless;
	if (!is_candidate(entry))
		return useless;

	/* A second address may have a label, as eth0:1 */
	snprintf(interface, sizeof(interface), "%.*s", (int)strcspn(entry->ifa_name, ":"),
		 entry->ifa_name);
	is_outer = !(entry->ifa_flags & IFF_POINTOPOINT) && leads_outside(interface);
	/* Reading the routes is most of the work, and most machines have one address */
	if (is_outer && !has_rival)
		return rank;

	if (rank.kind == IPV4) {
		rank.metric = default_metric(interface, AF_INET);
		if (rank.metric != NO_ROUTE)
			return (struct rank){ DEFAULT_FOR_IPV4, rank.metric, rank.kind };
	}
	if (rank.kind != SELF_GIVEN) {
		rank.metric = default_metric(interface, AF_INET6);
		if (rank.metric != NO_ROUTE)
			return (struct rank){ DEFAULT_FOR_IPV6, rank.metric, rank.kind };
	}

	return is_outer ? rank : useless;
}

bool read_address(struct text *value, const struct query *query)
{
	struct rank best = { NONE, NO_ROUTE, USELESS };
	char text[INET6_ADDRSTRLEN] = "";
	struct ifaddrs *all;
	int candidates = 0;

	if (getifaddrs(&all))
		return false;

	for (const struct ifaddrs *entry = all; entry; entry = entry->ifa_next)
		candidates += is_candidate(entry);
	for (const struct ifaddrs *entry = all; entry; entry = entry->ifa_next) {
		struct rank rank = rank_of(entry, query->detail, candidates > 1);

		if (is_better(rank, best)) {
			best = rank;
			inet_ntop(entry->ifa_addr->sa_family, address_in(entry->ifa_addr), text,
				  sizeof(text));
		}
	}
	freeifaddrs(all);

	text_add_string(value, text);
	return best.kind != USELESS;
}
