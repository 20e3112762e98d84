// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>

#include "qemu-trace.h"

#define GPIO_SET	0x3f20001c
#define GPIO_CLEAR	0x3f200028
#define UART_DATA	0x3f201000
#define VIRT_UART_DATA	0x09000000
#define PERIPHERALS	0x3f000000
#define PERIPHERAL_SPAN	0x01000000

/* See virt-pi.dtsi. QEMU counts addresses in a PCI bus's space from its start. */
static unsigned long pi_address(unsigned long address)
{
	if (address == VIRT_UART_DATA)
		return UART_DATA;
	return address < PERIPHERAL_SPAN ? PERIPHERALS + address : address;
}

static void register_write(struct wiring *wiring, unsigned long address, unsigned long value)
{
	int bank = address == GPIO_SET || address == GPIO_CLEAR ? 0 : 32;
	bool set = address == GPIO_SET || address == GPIO_SET + 4;

	if (!set && address != GPIO_CLEAR && address != GPIO_CLEAR + 4)
		return;

	for (; value; value &= value - 1)
		wiring_set_gpio(wiring, bank + __builtin_ctzl(value), set);
}

/* Returns the byte that the line's write sent to the console, or -1. */
int trace_follow(struct wiring *wiring, char *line)
{
	char *field = strstr(line, " addr ");
	unsigned long address = field ? pi_address(strtoul(field + 6, &field, 16)) : 0, value;

	if (!field || strncmp(field, " value ", 7))
		return -1;
	value = strtoul(field + 7, NULL, 16);
	register_write(wiring, address, value);
	return address == UART_DATA ? (int)(value & 0xff) : -1;
}
