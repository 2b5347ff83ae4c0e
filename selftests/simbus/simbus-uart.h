/* SPDX-License-Identifier: GPL-2.0 */
/* A UART that drains at its baud rate: a serdev port if firmware says so, else /dev/ttySIMn */

#ifndef SIMBUS_UART_H
#define SIMBUS_UART_H

#include <linux/device.h>

#include "simbus-queue.h"

struct simbus_uart;

int simbus_uart_init(void);
/* Reserves a UART, or returns NULL. simbus_uart_add() then makes its device. */
struct simbus_uart *simbus_uart_take(struct simbus_queue *queue, u32 max_baud);
int simbus_uart_add(struct simbus_uart *uart, struct device *parent);
ssize_t simbus_uart_receive(struct simbus_uart *uart, const u8 *buf, size_t len);
void simbus_uart_stall(struct simbus_uart *uart, bool stall);
void simbus_uart_forbid_flush(struct simbus_uart *uart);
void simbus_uart_remove(struct simbus_uart *uart, bool hang_up);

#endif
