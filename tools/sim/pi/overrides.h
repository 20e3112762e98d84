/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_OVERRIDES_H
#define SIM_OVERRIDES_H

void overrides_apply(void *overlay, const char *name, const char *value);

#endif
