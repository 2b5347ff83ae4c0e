/* SPDX-License-Identifier: GPL-2.0 */
/* What all the programs do alike */

#ifndef LIB_PROGRAM_H
#define LIB_PROGRAM_H

#include <errno.h>
#include <stdio.h>

/* For an option that is wrong; any other failure ends with EXIT_FAILURE */
#define EXIT_USAGE	2

static inline void print_version(void)
{
	printf("%s %s\n", program_invocation_short_name, VERSION);
}

#endif
