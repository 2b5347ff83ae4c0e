/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The characters that take no cell. The programs count cells by this header too, so it
 * includes nothing, and needs only bool.
 */

#ifndef _SMARTLCD_NO_CELL_H
#define _SMARTLCD_NO_CELL_H

/* The marks and format characters that come with Latin, Greek, Cyrillic, Korean and emoji */
static inline bool smartlcd_takes_no_cell(unsigned int c)
{
	switch (c) {
	case 0x00ad:			/* soft hyphen */
	case 0x0483 ... 0x0489:		/* the rarer combining marks */
	case 0x1ab0 ... 0x1aff:
	case 0x1dc0 ... 0x1dff:
	case 0x20d0 ... 0x20ff:
	case 0xfe20 ... 0xfe2f:
	case 0x1160 ... 0x11ff:		/* what follows the first letter of a Korean syllable */
	case 0x200b ... 0x200f:		/* joiners and directions */
	case 0x202a ... 0x202e:
	case 0x2060 ... 0x206f:
	case 0xfe00 ... 0xfe0f:		/* variation selectors, skin tones and tags */
	case 0x1f3fb ... 0x1f3ff:
	case 0xe0000 ... 0xe01ef:
	case 0xfeff:			/* byte-order mark */
		return true;
	default:
		return false;
	}
}

/* Whether this is a combining mark that may change the letter before it. It takes no cell. */
static inline bool smartlcd_is_accent(int cell)
{
	return cell >= 0x0300 && cell <= 0x036f;
}

#endif
