/* SPDX-License-Identifier: GPL-2.0 */
/* Pixels for the characters of the ROMs. They are only for pictures, and no test reads them. */

#ifndef SIM_FONT_H
#define SIM_FONT_H

#include "types.h"

void font_pixels(unsigned int character, u8 pixels[8]);

#endif
