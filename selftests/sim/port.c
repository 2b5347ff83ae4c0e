// SPDX-License-Identifier: GPL-2.0

#include <asm/termbits.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <time.h>
#include <unistd.h>

#include "port.h"

#define MAX_PORTS	24
/* What is safe on a CP2112, which refuses a write of 62 bytes and does not declare that */
#define LONGEST_WRITE	60

/* Guards the ports and their displays */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static struct port *ports;
/* Tells the thread that the ports or their due times have changed */
static int bell;
static s64 shutdown_at;

static struct timespec to_timespec(s64 ns)
{
	return ns > 0 ? (struct timespec){ ns / SECOND, ns % SECOND } : (struct timespec){ };
}

static void serve_i2c(struct port *port, const struct simbus_event *event, u8 *data)
{
	struct simbus_reply reply = { .serial = event->serial, .error = ENXIO };
	s64 end = event->start_ns + (event->len + 1) * 9 * SECOND / port->rate;
	bool read = event->type == SIMBUS_I2C_READ;
	struct display *d = NULL, *light = NULL;
	u8 *bytes = read ? reply.data : data;

	for (int i = 0; i < port->count; i++) {
		if (port->displays[i]->address == (int)event->param)
			d = port->displays[i];
		if (event->param && port->displays[i]->model->light_address == (int)event->param)
			light = port->displays[i];
	}

	if (d && event->len > LONGEST_WRITE)
		violate(d, "a message of %u bytes is too long for some adapters", event->len);

	if (d)
		reply.error = display_i2c(d, read, bytes, event->len, event->start_ns, end);
	else if (light)
		reply.error = display_light_i2c(light, read, bytes, event->len, event->start_ns,
						end);
	else
		port->strays += !read;
	if (write(port->fd, &reply, sizeof(reply)) < 0)
		err(1, "replying on simbus");
}

static void serve_event(struct port *port, const struct simbus_event *event, u8 *data)
{
	struct display *d = port->displays[0];
	int ahead;

	switch (event->type) {
	case SIMBUS_I2C_READ:
	case SIMBUS_I2C_WRITE:
		serve_i2c(port, event, data);
		break;
	case SIMBUS_UART_BYTES:
		ahead = (event->start_ns - event->queued_ns) * event->param / 10 / SECOND;
		if (ahead > port->backlog)
			port->backlog = ahead;
		if (d && !d->first_byte_at)
			d->first_byte_at = event->start_ns;
		for (unsigned int i = 0; d && i < event->len; i++)
			wire_put(&port->in, data[i], event->param, event->start_ns);
		break;
	case SIMBUS_UART_RATE:
		if (d && port->rate != (int)event->param && port->in.idle_at > (s64)event->start_ns)
			violate(d, "the rate changed under bytes on the wire");
		port->rate = event->param;
		break;
	case SIMBUS_GPIO_LINES:
		display_gpio(d, event->param, event->serial, event->start_ns);
		break;
	case SIMBUS_SHUTDOWN:
		shutdown_at = event->start_ns;
		break;
	}
}

static void read_simbus(struct port *port)
{
	struct {
		struct simbus_event event;
		u8 data[SIMBUS_MAX_DATA];
	} got;

	while (read(port->fd, &got, sizeof(got)) > 0)
		serve_event(port, &got.event, got.data);
}

/* A pty has no time stamps, so nothing that comes through it counts as too early */
static void read_pty(struct port *port)
{
	struct termios2 termios;
	u8 bytes[256];
	ssize_t len;

	while ((len = read(port->fd, bytes, sizeof(bytes))) > 0) {
		struct display *d = port->displays[0];

		if (!ioctl(port->pty, TCGETS2, &termios) && termios.c_ospeed)
			port->rate = termios.c_ospeed;
		for (int i = 0; i < len; i++) {
			d->busy_until = 0;
			d->deaf_until = 0;
			display_uart_byte(d, bytes[i], port->rate, now_ns());
		}
	}
}

static void deliver(struct port *port, s64 now)
{
	struct display *d = port->displays[0];

	while (wire_due(&port->in) <= now) {
		struct wire_byte next = wire_take(&port->in);

		display_uart_byte(d, next.byte, next.baud, next.at);
	}

	while (wire_due(&port->out) <= now) {
		struct wire_byte next = wire_take(&port->out);
		u8 byte = next.baud == port->rate ? next.byte : garble(d);

		d->bytes_out++;
		if (!d->powered || chance(d, d->faults.drop_out))
			continue;
		if (chance(d, d->faults.corrupt_out))
			byte ^= 1 << rand_r(&d->seed) % 8;
		/* The port may have been removed */
		if (write(port->fd, &byte, 1) < 0 && errno != EINVAL && errno != EAGAIN)
			err(1, "sending to the host");
	}
}

/* Brings the simulation up to now. Returns when the next byte is due. */
static s64 catch_up(void)
{
	s64 due = NEVER_DUE;

	for (struct port *port = ports; port; port = port->next) {
		s64 next;

		if (port->pty >= 0)
			read_pty(port);
		else
			read_simbus(port);
		deliver(port, now_ns());

		/* Bytes carry their times, so only the last of a burst needs a wake-up */
		next = wire_due(&port->in) == NEVER_DUE ? NEVER_DUE : port->in.idle_at;
		due = next < due ? next : due;
		next = wire_due(&port->out);
		due = next < due ? next : due;
	}

	return due;
}

static void *serve(void *unused)
{
	prctl(PR_SET_TIMERSLACK, 1);
	for (;;) {
		struct pollfd fds[MAX_PORTS + 1] = { { bell, POLLIN } };
		struct timespec timeout;
		eventfd_t rings;
		int count = 1;
		s64 due;

		pthread_mutex_lock(&lock);
		due = catch_up();
		eventfd_read(bell, &rings);
		for (struct port *port = ports; port && count <= MAX_PORTS; port = port->next)
			fds[count++] = (struct pollfd){ port->fd, POLLIN };
		pthread_mutex_unlock(&lock);

		timeout = to_timespec(due - now_ns());
		ppoll(fds, count, due == NEVER_DUE ? NULL : &timeout, NULL);
	}

	return NULL;
}

void sim_start(void)
{
	/* A display's controller does not wait for the host's other work */
	struct sched_param priority = { .sched_priority = 2 };
	sigset_t all, old;
	pthread_t thread;

	bell = eventfd(0, EFD_NONBLOCK | EFD_CLOEXEC);
	pthread_mutex_lock(&lock);
	sigfillset(&all);
	pthread_sigmask(SIG_BLOCK, &all, &old);
	if (bell < 0 || pthread_create(&thread, NULL, serve, NULL))
		err(1, "starting the simulator");
	pthread_sigmask(SIG_SETMASK, &old, NULL);
	if (!access("/dev/simbus", F_OK))
		pthread_setschedparam(thread, SCHED_FIFO, &priority);
}

void sim_leave(void)
{
	ports = NULL;
}

s64 machine_is_stopping(void)
{
	return shutdown_at;
}

void sim_unlock(void)
{
	/* The caller may have made a display send something */
	for (struct port *port = ports; port; port = port->next)
		if (wire_due(&port->out) != NEVER_DUE)
			eventfd_write(bell, 1);
	pthread_mutex_unlock(&lock);
}

void sim_lock(void)
{
	int saved = errno;

	pthread_mutex_lock(&lock);
	/* The thread must learn of the bytes that this puts on a wire, to deliver them in time */
	if (catch_up() != NEVER_DUE)
		eventfd_write(bell, 1);
	errno = saved;
}

void sim_sleep(s64 ns)
{
	struct timespec time = to_timespec(ns);

	UNLOCKED(nanosleep(&time, NULL));
}

static struct port *port_new(const char *path)
{
	struct port *port = calloc(1, sizeof(*port));

	if (!port)
		err(1, "allocating a port");

	port->fd = open(path, O_RDWR | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	if (port->fd < 0)
		err(1, "%s", path);

	port->pty = -1;
	port->rate = 9600;
	port->next = ports;
	ports = port;
	eventfd_write(bell, 1);

	return port;
}

struct port *port_open(void)
{
	return port_new("/dev/simbus");
}

struct port *port_open_pty(void)
{
	struct port *port = port_new("/dev/ptmx");
	struct termios2 termios;

	if (unlockpt(port->fd) || ptsname_r(port->fd, port->path, sizeof(port->path)))
		err(1, "making a pty");

	port->pty = open(port->path, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (port->pty < 0 || ioctl(port->pty, TCGETS2, &termios))
		err(1, "%s", port->path);

	termios.c_iflag = 0;
	termios.c_oflag = 0;
	termios.c_lflag = 0;
	ioctl(port->pty, TCSETS2, &termios);

	return port;
}

void port_connect(struct port *port, struct display *d)
{
	d->port = port;
	d->replies = &port->out;
	port->displays[port->count++] = d;
	if (port->pty >= 0)
		port->rate = factory_baud(d->model);
}

int port_ioctl(struct port *port, unsigned long request, const void *argument)
{
	int ret = UNLOCKED(ioctl(port->fd, request, argument));

	return ret < 0 ? -errno : ret;
}

int port_add_i2c(struct port *port, const struct simbus_setup *setup)
{
	port->rate = setup->param;
	port->number = port_ioctl(port, SIMBUS_ADD_I2C, setup);
	snprintf(port->path, sizeof(port->path), "/sys/bus/i2c/devices/i2c-%d", port->number);

	return port->number;
}

int port_add_uart(struct port *port, const struct simbus_setup *setup)
{
	port->number = port_ioctl(port, SIMBUS_ADD_UART, setup);
	snprintf(port->path, sizeof(port->path), "/dev/ttySIM%d", port->number);

	return port->number;
}

void port_close(struct port *port)
{
	struct port **link = &ports;

	if (port->pty < 0)
		port_ioctl(port, SIMBUS_REMOVE, NULL);
	else
		close(port->pty);

	while (*link != port)
		link = &(*link)->next;
	*link = port->next;
	close(port->fd);
	free(port);
	eventfd_write(bell, 1);
}
