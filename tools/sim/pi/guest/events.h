/* SPDX-License-Identifier: GPL-2.0 */
/* Events that are written to an input device reach every program as if it had made them. */
#ifndef SIM_EVENTS_H
#define SIM_EVENTS_H

#include <linux/input.h>

int events_open(const char *name);
void events_send(int device, unsigned int type, unsigned int code, int value);

#endif
