/* SPDX-License-Identifier: GPL-2.0 */
/*
 * /dev/simbus: each open file becomes an I2C adapter, a UART or a GPIO chip whose
 * far end is the process that opened it. The kernel stamps the time on all that is
 * sent, so the simulator's own scheduling does not blur what it sees.
 *
 * read() gives one struct simbus_event, followed by the bytes that were sent.
 * write() takes a struct simbus_reply on I2C, and received bytes on a UART.
 */

#ifndef SIMBUS_H
#define SIMBUS_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define SIMBUS_MAX_DATA		1024
#define SIMBUS_MAX_READ		48
#define SIMBUS_PROPERTIES	8
#define SIMBUS_VALUES		8
/* The last line of a GPIO chip, which is always in use by "hog" */
#define SIMBUS_GPIO_HOG		31

enum simbus_type {
	SIMBUS_I2C_WRITE,	/* .param is the address */
	SIMBUS_I2C_READ,
	SIMBUS_UART_BYTES,	/* .param is the rate */
	SIMBUS_UART_RATE,
	SIMBUS_GPIO_LINES,	/* .param has the levels, and .serial a bit for each output */
	SIMBUS_SHUTDOWN,	/* every display has been shut down; see SIMBUS_HOLD_SHUTDOWN */
};

struct simbus_event {
	__u64 start_ns;		/* CLOCK_MONOTONIC; of the first bit on the wire */
	__u64 queued_ns;	/* when the driver handed it over */
	__u32 type;
	__u32 param;
	__u32 serial;
	__u32 len;
};

struct simbus_reply {
	__u32 serial;
	__u32 error;		/* a positive errno, or 0 */
	__u8 data[SIMBUS_MAX_READ];
};

struct simbus_property {
	char name[32];		/* empty ends the list */
	__u32 count;		/* 0 for a flag or a string */
	__u32 values[SIMBUS_VALUES];
	char text[16];		/* if it is a string */
};

enum simbus_adapter {
	SIMBUS_PLAIN_I2C,
	SIMBUS_SMBUS_WITH_BLOCKS,	/* only SMBus transfers, with I2C block reads and writes */
	SIMBUS_SMBUS,			/* only those of up to a word */
	SIMBUS_NO_QUICK,		/* cannot send an address alone, like a CP2112 */
	SIMBUS_QUICK_SENDS_BYTE,	/* sends 0x00 after such an address, like an MCP2221 */
	SIMBUS_SDA_LOW,			/* so that all is acknowledged, and nothing arrives */
	SIMBUS_GPIO_SLEEPS,		/* a GPIO chip that sleeps in each call, as one on I2C */
};

struct simbus_setup {
	/* A compatible that the test firmware has, or an id for SIMBUS_ADD_CLIENT, or empty */
	char name[48];
	/* The I2C clock, the UART's highest rate, the client's address, or a chip's number */
	__u32 param;
	struct simbus_property properties[SIMBUS_PROPERTIES];
	__u32 adapter;		/* an enum simbus_adapter */
	__u32 max_write_len;	/* of an I2C message; 0 for no limit */
	__u32 secret_clock;	/* no property tells the I2C clock, as on USB */
	char adapter_name[48];	/* empty for "simbus"; or the label of a GPIO chip */
};

/* These two return the number of the adapter or of /dev/ttySIM, once probes are done */
#define SIMBUS_ADD_I2C		_IOW('S', 0xe0, struct simbus_setup)
#define SIMBUS_ADD_UART		_IOW('S', 0xe1, struct simbus_setup)
#define SIMBUS_ADD_CLIENT	_IOW('S', 0xe2, struct simbus_setup)
/* This returns the N of the chip's parent, simbus-gpio.N, whose driver can be unbound */
#define SIMBUS_ADD_GPIO		_IOW('S', 0xe7, struct simbus_setup)
#define SIMBUS_REMOVE		_IO('S', 0xe3)
/* While the argument is 1, the UART takes bytes but sends none */
#define SIMBUS_STALL		_IO('S', 0xe4)
/* The next shutdown goes no further than SIMBUS_SHUTDOWN */
#define SIMBUS_HOLD_SHUTDOWN	_IO('S', 0xe5)
/* From now on the UART cannot drop the bytes that it has taken, like a USB adapter */
#define SIMBUS_NO_FLUSH		_IO('S', 0xe6)

#endif
