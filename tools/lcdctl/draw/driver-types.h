/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's headers for character modules, with the kernel's names for their types. */
#ifndef LCDCTL_DRIVER_TYPES_H
#define LCDCTL_DRIVER_TYPES_H

#include <stdbool.h>
#include <stdint.h>

#define u8	uint8_t
#define u16	uint16_t
#define u64	uint64_t
#include "../../../drivers/blit/cells.h"

#endif
