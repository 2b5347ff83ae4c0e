/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/lcd outlives its displays, so each test must leave it as the next expects it */

#ifndef HARNESS_RESET_H
#define HARNESS_RESET_H

#include <stdbool.h>

/* Makes /dev/lcd forget what a test has done to it. Call it when no display is left. */
bool reset_dev_lcd(void);

#endif
