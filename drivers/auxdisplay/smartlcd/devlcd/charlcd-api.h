/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface of the kernel's charlcd. Its header is in no headers package,
 * so a build outside the kernel tree uses these declarations. A selftest holds
 * them against the real ones.
 */

#ifndef _SMARTLCD_CHARLCD_API_H
#define _SMARTLCD_CHARLCD_API_H

#ifdef SMARTLCD_IN_TREE
#include "../../charlcd.h"
#else

enum charlcd_onoff { CHARLCD_OFF, CHARLCD_ON };
enum charlcd_shift_dir { CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT };
enum charlcd_fontsize { CHARLCD_FONTSIZE_SMALL, CHARLCD_FONTSIZE_LARGE };
enum charlcd_lines { CHARLCD_LINES_1, CHARLCD_LINES_2 };

struct charlcd {
	const struct charlcd_ops *ops;
	const unsigned char *char_conv;
	int height;
	int width;
	struct {
		unsigned long x;
		unsigned long y;
	} addr;
	void *drvdata;
};

struct charlcd_ops {
	void (*backlight)(struct charlcd *charlcd, enum charlcd_onoff state);
	int (*print)(struct charlcd *charlcd, int byte);
	int (*gotoxy)(struct charlcd *charlcd, unsigned int column, unsigned int row);
	int (*home)(struct charlcd *charlcd);
	int (*clear_display)(struct charlcd *charlcd);
	int (*init_display)(struct charlcd *charlcd);
	int (*shift_cursor)(struct charlcd *charlcd, enum charlcd_shift_dir way);
	int (*shift_display)(struct charlcd *charlcd, enum charlcd_shift_dir way);
	int (*display)(struct charlcd *charlcd, enum charlcd_onoff state);
	int (*cursor)(struct charlcd *charlcd, enum charlcd_onoff state);
	int (*blink)(struct charlcd *charlcd, enum charlcd_onoff state);
	int (*fontsize)(struct charlcd *charlcd, enum charlcd_fontsize font);
	int (*lines)(struct charlcd *charlcd, enum charlcd_lines count);
	int (*redefine_char)(struct charlcd *charlcd, char *escape);
};

/*
 * Older kernels take no size, and no version tells which, since the argument
 * came with stable backports. They ignore a 0, unless built with CFI.
 */
struct charlcd *charlcd_alloc(unsigned int extra_size);
void charlcd_free(struct charlcd *charlcd);
int charlcd_register(struct charlcd *charlcd);
int charlcd_unregister(struct charlcd *charlcd);

#endif
#endif
