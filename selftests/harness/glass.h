/* SPDX-License-Identifier: GPL-2.0 */
/* Compares what a simulated display shows with what a test expects */

#ifndef HARNESS_GLASS_H
#define HARNESS_GLASS_H

#include "../sim/display.h"

/* In an expected row: a custom slot that holds some glyph */
#define SLOT	"¤"

bool holds_glyph(const struct hd44780 *hd, int column, int row);
/* Each of @rows ends in \n, and is padded with blanks. Returns NULL, or what is wrong. */
const char *glass_mismatch(const struct display *d, const char *rows);

#endif
