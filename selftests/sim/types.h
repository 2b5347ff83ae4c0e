/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's short names, for the programs around it */

#ifndef SIM_TYPES_H
#define SIM_TYPES_H

#include <linux/types.h>
#include <stdbool.h>
#include <stdint.h>

typedef __u8 u8;
typedef __s64 s64;
typedef __u64 u64;

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof((a)[0]))

#endif
