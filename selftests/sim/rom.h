/* SPDX-License-Identifier: GPL-2.0 */
/* The characters that a controller has built in */

#ifndef SIM_ROM_H
#define SIM_ROM_H

#include "types.h"

unsigned int rom_character(u8 code);
void rom_pixels(u8 code, u8 pixels[8]);
char *put_utf8(char *out, unsigned int character);

#endif
