/* SPDX-License-Identifier: GPL-2.0 */
/* Flattened device trees in files. */
#ifndef SIM_DTB_H
#define SIM_DTB_H

#include <libfdt.h>

void *tree_load(const char *path);
void tree_save(void *tree, const char *path);

#endif
