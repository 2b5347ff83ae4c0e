/* SPDX-License-Identifier: GPL-2.0 */
/* The I2C interface of the AiP31068 and the ST7032, where control bytes stand for RS */

#ifndef SIM_CONTROL_H
#define SIM_CONTROL_H

#include "display.h"

/* A message is its address, a control byte for each instruction, and one for a run of text */
#define CONTROL_COSTS	{ .run = 2, .character = 1, .move = 2, .clear = 3 }

enum payload { NO_PAYLOAD, INSTRUCTION, DATA };

/* What byte number @index of a write is. One that comes too early is lost. */
enum payload control_byte(struct display *d, u8 byte, int index);
void control_read(struct display *d, u8 *bytes, int len);

#endif
