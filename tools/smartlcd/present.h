/* SPDX-License-Identifier: GPL-2.0 */
/* The ways to show a picture. Both return the exit status, and make it a notice with --for. */

#ifndef SMARTLCD_PRESENT_H
#define SMARTLCD_PRESENT_H

#include "command.h"
#include "picture.h"

int show_once(struct lcd *lcd, const struct request *request, const struct picture *picture);
/* It reads on while the display is away, so that the program that writes is not held up */
int show_each_line(struct lcd *lcd, const struct request *request, const struct picture *picture);

#endif
