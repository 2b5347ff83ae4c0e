/* SPDX-License-Identifier: GPL-2.0 */
/* The keys, by the names that the server and its clients know them by */

#ifndef LCDPROC_KEYS_H
#define LCDPROC_KEYS_H

#include "../client/keypad.h"

extern struct keypad keypad;

#endif
