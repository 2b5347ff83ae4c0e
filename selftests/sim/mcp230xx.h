/* SPDX-License-Identifier: GPL-2.0 */
/* The registers of an MCP23008, which has one port, or of an MCP23017, which has two */

#ifndef SIM_MCP230XX_H
#define SIM_MCP230XX_H

#include "display.h"

/* In d->fw.registers[port] */
enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, MCP_REGISTERS };

void mcp_power_on(struct display *d);
/* Byte number @index of a write */
void mcp_write(struct display *d, int ports, u8 byte, int index);
/* @inputs has the levels on the pins of each port, for those that are inputs */
u8 mcp_read(struct display *d, int ports, const u8 *inputs);
/* The levels on a port's pins, given those that its inputs float to */
u8 mcp_levels(const struct display *d, int port, u8 floating);

#endif
