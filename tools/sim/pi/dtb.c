// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "dtb.h"

#define TREE_BYTES	(1 << 20)

/* Returns a tree with room to grow, or exits. */
void *tree_load(const char *path)
{
	void *tree = calloc(1, TREE_BYTES);
	FILE *file = fopen(path, "rb");
	size_t size;

	if (!tree || !file)
		err(2, "%s", path);
	size = fread(tree, 1, TREE_BYTES, file);
	fclose(file);
	if (fdt_check_full(tree, size) || fdt_open_into(tree, tree, TREE_BYTES))
		errx(2, "%s is not a device tree", path);
	return tree;
}

void tree_save(void *tree, const char *path)
{
	FILE *file = fopen(path, "wb");

	fdt_pack(tree);
	if (!file || fwrite(tree, fdt_totalsize(tree), 1, file) != 1 || fclose(file))
		err(2, "%s", path);
}
