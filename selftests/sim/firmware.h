/* SPDX-License-Identifier: GPL-2.0 */
/* What the models' firmware does in much the same way */

#ifndef SIM_FIRMWARE_H
#define SIM_FIRMWARE_H

#include "display.h"

bool in_range(struct display *d, const char *what, int value, int min, int max);
void write_eeprom(struct display *d, int us);
void print_in_row(struct display *d, u8 code);
void move_to(struct display *d, int column, int row);
void clear(struct display *d);
void define_glyph(struct display *d, int slot, const u8 *rows);
void pass_instruction(struct display *d, u8 instruction);
void sound(struct display *d, int note, int ms);
bool collect(struct display *d, u8 byte);

#endif
