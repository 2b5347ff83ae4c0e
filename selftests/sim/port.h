/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The wires between the kernel and the simulated displays.
 *
 * A thread serves all ports. One lock guards the whole simulation, and the
 * thread that called sim_start() holds it, except within UNLOCKED(). So a test
 * reads and changes a display freely, and wraps whatever may need a reply.
 */

#ifndef SIM_PORT_H
#define SIM_PORT_H

#include "../simbus/simbus.h"
#include "display.h"

#define PORT_DISPLAYS	10

struct port {
	struct port *next;
	int fd;
	int number;		/* of the adapter, of /dev/ttySIM, or of the GPIO device */
	int pty;		/* the slave, kept open, if this is a pty; else -1 */
	char path[64];		/* of the tty, or in sysfs of the adapter or the GPIO device */
	int rate;		/* the host's baud rate, or the I2C clock; 0 on GPIOs */
	char label[48];		/* of a GPIO chip */
	int parent;		/* the N of simbus-gpio.N, which that chip hangs on */
	struct display *displays[PORT_DISPLAYS];
	int count;
	struct wire in, out;

	/* For the tests */
	unsigned int strays;	/* I2C writes to an address with no chip */
	int backlog;		/* the most bytes that a write found ahead of it */
};

void sim_start(void);
/* For the child of a fork, which has no thread and must leave the ports alone */
void sim_leave(void);
void sim_unlock(void);
void sim_lock(void);
void sim_sleep(s64 ns);
/* When SIMBUS_SHUTDOWN came, or 0 */
s64 machine_is_stopping(void);

#define UNLOCKED(expression) ({				\
	sim_unlock();					\
	typeof(expression) result_ = (expression);	\
	sim_lock();					\
	result_;					\
})

struct port *port_open(void);
struct port *port_open_pty(void);
void port_connect(struct port *port, struct display *d);
/* These three return a negative errno on failure */
int port_add_i2c(struct port *port, const struct simbus_setup *setup);
int port_add_uart(struct port *port, const struct simbus_setup *setup);
int port_ioctl(struct port *port, unsigned long request, const void *argument);
void port_close(struct port *port);

#endif
