/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/* The interface of the smartlcd-tty line discipline */

#ifndef _SMARTLCD_TTY_UAPI_H
#define _SMARTLCD_TTY_UAPI_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* N_DEVELOPMENT, which is kept free for drivers outside the kernel tree */
#define N_SMARTLCD	29

/**
 * struct smartlcd_attach - the display on a tty
 * @model: as in sysfs, ended by a NUL
 * @baud: the rate that the display is at
 * @columns: its width
 * @rows: its height
 * @flags: SMARTLCD_ATTACH_*
 *
 * A 0 stands for the value in the description that configfs has under the name of
 * the tty, or else for the default.
 */
struct smartlcd_attach {
	char model[32];
	__u32 baud;
	__u32 columns;
	__u32 rows;
	__u32 flags;
};

#define SMARTLCD_ATTACH_NO_KEYPAD	0x1
/*
 * If the display does not answer, succeed all the same, and add it when it does.
 * If something else keeps answering instead, poll() gives POLLERR.
 */
#define SMARTLCD_ATTACH_WAIT		0x2

/* The display stays until the tty is hung up or closed, or changes its discipline */
#define SMARTLCD_IOC_ATTACH	_IOW('L', 0xd0, struct smartlcd_attach)
/* Sends the text that is still waiting, and then removes the display */
#define SMARTLCD_IOC_DETACH	_IO('L', 0xd1)

#endif
