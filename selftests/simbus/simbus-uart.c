// SPDX-License-Identifier: GPL-2.0

#include <linux/module.h>
#include <linux/tty.h>
#include <linux/tty_flip.h>
#include <linux/version.h>

#include "simbus-uart.h"

#define UARTS		24
#define QUEUE_LEN	4096
#define BYTES_PER_EVENT	48

/**
 * struct simbus_uart - one port; static, since its tty may outlive its file
 * @tty_port: for the tty core
 * @lock: guards the fields below
 * @queue: where its bytes go, or NULL if it is free
 * @baud: the rate
 * @max_baud: the highest that it takes
 * @stalled: by the test
 * @no_flush: flush_buffer() does nothing
 * @no_cts: flow control is on, which stops all output since no display drives CTS
 * @idle_ns: when the wire will be free
 * @drained: wakes the writer then
 * @held: bytes that a stall holds back
 */
struct simbus_uart {
	struct tty_port tty_port;
	spinlock_t lock; /* see above */
	struct simbus_queue *queue;
	u32 baud;
	u32 max_baud;
	bool stalled;
	bool no_flush;
	bool no_cts;
	u64 idle_ns;
	struct hrtimer drained;

	DECLARE_KFIFO(held, u8, QUEUE_LEN);
};

static struct simbus_uart uarts[UARTS];
static struct tty_driver *driver;

static u64 simbus_byte_ns(const struct simbus_uart *uart)
{
	return 10 * NSEC_PER_SEC / uart->baud;
}

static void simbus_transmit(struct simbus_uart *uart)
{
	struct simbus_event event = { .type = SIMBUS_UART_BYTES, .param = uart->baud };
	u8 bytes[BYTES_PER_EVENT];

	while (uart->queue && !uart->stalled && !uart->no_cts && !kfifo_is_empty(&uart->held)) {
		event.len = kfifo_out(&uart->held, bytes, sizeof(bytes));
		event.queued_ns = ktime_get_ns();
		event.start_ns = max(uart->idle_ns, event.queued_ns);
		uart->idle_ns = event.start_ns + event.len * simbus_byte_ns(uart);
		simbus_emit(uart->queue, &event, bytes);
		hrtimer_start(&uart->drained, ns_to_ktime(uart->idle_ns), HRTIMER_MODE_ABS);
	}
}

static enum hrtimer_restart simbus_drained(struct hrtimer *timer)
{
	tty_port_tty_wakeup(&container_of(timer, struct simbus_uart, drained)->tty_port);
	return HRTIMER_NORESTART;
}

static unsigned int simbus_queued(struct tty_struct *tty)
{
	struct simbus_uart *uart = &uarts[tty->index];
	s64 left = READ_ONCE(uart->idle_ns) - ktime_get_ns();

	return kfifo_len(&uart->held) + (left > 0 ? DIV_ROUND_UP(left, simbus_byte_ns(uart)) : 0);
}

static unsigned int simbus_room(struct tty_struct *tty)
{
	return QUEUE_LEN - min_t(unsigned int, simbus_queued(tty), QUEUE_LEN);
}

#if LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < 6
static int simbus_tty_write(struct tty_struct *tty, const u8 *buf, int len)
#else
static ssize_t simbus_tty_write(struct tty_struct *tty, const u8 *buf, size_t len)
#endif
{
	struct simbus_uart *uart = &uarts[tty->index];
	unsigned long flags;

	spin_lock_irqsave(&uart->lock, flags);
	len = kfifo_in(&uart->held, buf, min_t(size_t, len, simbus_room(tty)));
	simbus_transmit(uart);
	spin_unlock_irqrestore(&uart->lock, flags);

	return len;
}

static void simbus_flush(struct tty_struct *tty)
{
	struct simbus_uart *uart = &uarts[tty->index];
	unsigned long flags;

	if (READ_ONCE(uart->no_flush))
		return;

	spin_lock_irqsave(&uart->lock, flags);
	kfifo_reset(&uart->held);
	spin_unlock_irqrestore(&uart->lock, flags);
	tty_wakeup(tty);
}

static void simbus_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
	struct simbus_event event = { .type = SIMBUS_UART_RATE, .start_ns = ktime_get_ns() };
	struct simbus_uart *uart = &uarts[tty->index];
	speed_t baud = tty_get_baud_rate(tty);

	spin_lock_irq(&uart->lock);
	if (baud && baud <= uart->max_baud)
		uart->baud = baud;
	uart->no_cts = C_CRTSCTS(tty);
	event.param = uart->baud;
	if (uart->queue)
		simbus_emit(uart->queue, &event, NULL);
	simbus_transmit(uart);
	spin_unlock_irq(&uart->lock);

	tty_encode_baud_rate(tty, event.param, event.param);
}

static int simbus_tty_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(tty->port, tty, file);
}

static void simbus_tty_close(struct tty_struct *tty, struct file *file)
{
	tty_port_close(tty->port, tty, file);
}

static void simbus_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

static const struct tty_operations simbus_tty_ops = {
	.open = simbus_tty_open,
	.close = simbus_tty_close,
	.hangup = simbus_hangup,
	.write = simbus_tty_write,
	.write_room = simbus_room,
	.chars_in_buffer = simbus_queued,
	.flush_buffer = simbus_flush,
	.set_termios = simbus_set_termios,
};

static const struct tty_port_operations simbus_tty_port_ops = { };

ssize_t simbus_uart_receive(struct simbus_uart *uart, const u8 *buf, size_t len)
{
	if (tty_port_initialized(&uart->tty_port)) {
		tty_insert_flip_string(&uart->tty_port, buf, len);
		tty_flip_buffer_push(&uart->tty_port);
	}

	return len;
}

void simbus_uart_stall(struct simbus_uart *uart, bool stall)
{
	spin_lock_irq(&uart->lock);
	uart->stalled = stall;
	simbus_transmit(uart);
	spin_unlock_irq(&uart->lock);
}

void simbus_uart_forbid_flush(struct simbus_uart *uart)
{
	WRITE_ONCE(uart->no_flush, true);
}

static bool simbus_uart_try(struct simbus_uart *uart, struct simbus_queue *queue, u32 max_baud)
{
	bool free;

	spin_lock_irq(&uart->lock);
	free = !uart->queue && !uart->tty_port.itty;
	if (free) {
		uart->queue = queue;
		uart->baud = 9600;
		uart->max_baud = max_baud;
		uart->stalled = false;
		uart->no_flush = false;
		uart->no_cts = false;
		uart->idle_ns = 0;
		kfifo_reset(&uart->held);
	}
	spin_unlock_irq(&uart->lock);

	return free;
}

struct simbus_uart *simbus_uart_take(struct simbus_queue *queue, u32 max_baud)
{
	struct simbus_uart *uart;

	for (uart = uarts; uart < uarts + UARTS; uart++)
		if (simbus_uart_try(uart, queue, max_baud))
			return uart;

	return NULL;
}

int simbus_uart_add(struct simbus_uart *uart, struct device *parent)
{
	int i = uart - uarts;
	struct device *dev;

#if LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < 8
	dev = tty_port_register_device_serdev(&uart->tty_port, driver, i, parent);
#else
	dev = tty_port_register_device_attr_serdev(&uart->tty_port, driver, i, parent, parent,
						   NULL, NULL);
#endif
	/* serdev probes in the background */
	wait_for_device_probe();

	return PTR_ERR_OR_ZERO(dev) ?: i;
}

/* With @hang_up, the port goes the way of a USB adapter that is pulled out */
void simbus_uart_remove(struct simbus_uart *uart, bool hang_up)
{
	struct tty_struct *tty = hang_up ? tty_port_tty_get(&uart->tty_port) : NULL;

	if (tty)
		tty_vhangup(tty);
	tty_kref_put(tty);
	tty_port_unregister_device(&uart->tty_port, driver, uart - uarts);

	spin_lock_irq(&uart->lock);
	uart->queue = NULL;
	spin_unlock_irq(&uart->lock);
}

int simbus_uart_init(void)
{
	struct simbus_uart *uart;

	driver = tty_alloc_driver(UARTS, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV |
					 TTY_DRIVER_RESET_TERMIOS);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	driver->driver_name = "simbus";
	driver->name = "ttySIM";
	driver->type = TTY_DRIVER_TYPE_SERIAL;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_cflag = B9600 | CS8 | CREAD | CLOCAL;
	tty_set_operations(driver, &simbus_tty_ops);

	for (uart = uarts; uart < uarts + UARTS; uart++) {
		tty_port_init(&uart->tty_port);
		uart->tty_port.ops = &simbus_tty_port_ops;
		spin_lock_init(&uart->lock);
		INIT_KFIFO(uart->held);
#if LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < 13
		hrtimer_init(&uart->drained, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
		uart->drained.function = simbus_drained;
#else
		hrtimer_setup(&uart->drained, simbus_drained, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
#endif
	}

	return tty_register_driver(driver);
}
