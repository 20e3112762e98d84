/* SPDX-License-Identifier: GPL-2.0 */
/* Events that are written to an input device reach every program as if it had made them. */
#ifndef SIM_EVENTS_H
#define SIM_EVENTS_H

#include <linux/input.h>

/* lcdctl takes a device as the panel's own if its name is the panel's with this ending. */
#define PANEL_KEYS	"-keys"

int events_open(const char *name);
void events_send(int device, unsigned int type, unsigned int code, int value);

#endif
