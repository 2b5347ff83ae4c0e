// SPDX-License-Identifier: GPL-2.0

#include "mcp230xx.h"

/* In IOCON */
#define BANK_1		0x80
#define POINTER_STAYS	0x20

void mcp_power_on(struct display *d)
{
	d->fw.registers[0][IODIR] = 0xff;
	d->fw.registers[1][IODIR] = 0xff;
}

/* In bank 0 the two ports take turns, and in bank 1 the second starts at 0x10 */
static bool interleaved(const struct display *d, int ports)
{
	return ports == 2 && !(d->fw.registers[0][IOCON] & BANK_1);
}

/* Whether the pointer is at a register, and at which */
static bool locate(const struct display *d, int ports, int *port, int *reg)
{
	*port = interleaved(d, ports) ? d->fw.pointer % 2 : d->fw.pointer / 16;
	*reg = interleaved(d, ports) ? d->fw.pointer / 2 : d->fw.pointer % 16;
	if (*port >= ports || *reg >= MCP_REGISTERS)
		return false;

	/* The ports share this one */
	if (*reg == IOCON)
		*port = 0;
	return true;
}

/* Past the last register, and from an address that has none, the pointer goes to the first */
static void advance(struct display *d, int ports)
{
	int port, reg;

	if (d->fw.registers[0][IOCON] & POINTER_STAYS) {
		d->fw.pointer ^= interleaved(d, ports);
		return;
	}

	d->fw.pointer++;
	if (!locate(d, ports, &port, &reg))
		d->fw.pointer = 0;
}

void mcp_write(struct display *d, int ports, u8 byte, int index)
{
	int port, reg;

	if (!index) {
		d->fw.pointer = byte;
		return;
	}

	if (locate(d, ports, &port, &reg) && reg != INTF && reg != INTCAP)
		d->fw.registers[port][reg == GPIO ? OLAT : reg] = byte;
	advance(d, ports);
}

u8 mcp_levels(const struct display *d, int port, u8 floating)
{
	const u8 *registers = d->fw.registers[port];

	return (registers[OLAT] & ~registers[IODIR]) | (floating & registers[IODIR]);
}

u8 mcp_read(struct display *d, int ports, const u8 *inputs)
{
	int port, reg;
	u8 byte = 0;

	if (locate(d, ports, &port, &reg)) {
		const u8 *registers = d->fw.registers[port];

		byte = reg == GPIO ? mcp_levels(d, port, inputs[port] ^ registers[IPOL]) :
				     registers[reg];
	}
	advance(d, ports);

	return byte;
}
