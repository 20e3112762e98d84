/* SPDX-License-Identifier: GPL-2.0 */
/* QEMU's log of memory writes. Those to the GPIO block and to SPI0 drive the models. */
#ifndef SIM_QEMU_TRACE_H
#define SIM_QEMU_TRACE_H

#include "gpio-wiring.h"

#define TRACE_LINE_MAX	512

int trace_follow(struct wiring *wiring, char *line);

#endif
