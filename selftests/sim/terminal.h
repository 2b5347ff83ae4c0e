/* SPDX-License-Identifier: GPL-2.0 */
/* A live picture of a display above a shell, in one terminal */

#ifndef SIM_TERMINAL_H
#define SIM_TERMINAL_H

#include "display.h"

void terminal_start(struct display *d, char **command);
/* Serves the terminal for a moment; false once the command has ended */
bool terminal_serve(struct display *d);

#endif
