/* SPDX-License-Identifier: GPL-2.0 */
/* A display's keys, as the codes of <linux/input.h> */

#ifndef CLIENT_KEYPAD_H
#define CLIENT_KEYPAD_H

#include <linux/input.h>

#include "lcd.h"

/* Returns a descriptor that never blocks, or -1. errno is ENXIO if the display has no keys. */
int keypad_open(const struct lcd *lcd);
bool keypad_has(int keypad, int code);
/*
 * Returns the next key that was pressed, 0 if there is none yet, or -1 if the keypad has
 * gone. Keys that were mapped to Enter or Escape come as KEY_SELECT and KEY_BACK.
 */
int keypad_read(int keypad);

#endif
