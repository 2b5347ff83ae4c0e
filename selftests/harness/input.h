/* SPDX-License-Identifier: GPL-2.0 */
/* The keypad and the beeper, through evdev */

#ifndef HARNESS_INPUT_H
#define HARNESS_INPUT_H

#include "rig.h"

const char *input_node(struct rig *r, const char *name);
int open_keypad(struct rig *r);
/* The key events so far, such as "+158 -158" */
const char *keys(int fd);
void sound_event(int fd, int code, int value);

#endif
