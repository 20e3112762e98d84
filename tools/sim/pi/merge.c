// SPDX-License-Identifier: GPL-2.0
/*
 * Applies an overlay line of config.txt to a device tree, as the Pi's firmware
 * does. fdtoverlay cannot, since it ignores __overrides__.
 */

#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "overrides.h"
#include "dtb.h"

static void *base, *overlay;

static fdt32_t *cell_at(int node, const char *name, unsigned int offset)
{
	char *value = fdt_getprop_w(overlay, node, name, NULL);

	if (!value)
		errx(2, "a fixup names the missing property %s", name);
	return (fdt32_t *)(value + offset);
}

static void add_to_cell(fdt32_t *cell, uint32_t delta)
{
	fdt32_st(cell, fdt32_ld(cell) + delta);
}

static void shift_references(int fixups, int node, uint32_t delta)
{
	int property, child, length, i;
	const char *name;

	fdt_for_each_property_offset(property, overlay, fixups) {
		const fdt32_t *offsets = fdt_getprop_by_offset(overlay, property, &name, &length);

		for (i = 0; i < length / 4; i++)
			add_to_cell(cell_at(node, name, fdt32_ld(offsets + i)), delta);
	}
	fdt_for_each_subnode(child, overlay, fixups) {
		name = fdt_get_name(overlay, child, NULL);
		shift_references(child, fdt_subnode_offset(overlay, node, name), delta);
	}
}

/* Moves the overlay's phandles above the base tree's. */
static void shift_phandles(void)
{
	int node, fixups = fdt_path_offset(overlay, "/__local_fixups__");
	uint32_t delta;

	fdt_find_max_phandle(base, &delta);
	for (node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL))
		if (fdt_get_phandle(overlay, node))
			add_to_cell(cell_at(node, "phandle", 0), delta);
	if (fixups >= 0)
		shift_references(fixups, 0, delta);
}

static void resolve_labels(void)
{
	int fixups = fdt_path_offset(overlay, "/__fixups__"), property, length;
	const char *label, *uses, *use;

	fdt_for_each_property_offset(property, overlay, fixups) {
		char node[256], name[64];
		unsigned int offset;
		const char *path;

		uses = fdt_getprop_by_offset(overlay, property, &label, &length);
		path = fdt_getprop(base, fdt_path_offset(base, "/__symbols__"), label, NULL);
		if (!path)
			errx(1, "the base tree has no label %s", label);

		for (use = uses; use < uses + length; use += strlen(use) + 1)
			if (sscanf(use, "%255[^:]:%63[^:]:%u", node, name, &offset) == 3)
				fdt32_st(cell_at(fdt_path_offset(overlay, node), name, offset),
					 fdt_get_phandle(base, fdt_path_offset(base, path)));
	}
}

static void copy_node(int from, int to, bool top)
{
	int property, child, length;
	const char *name;

	fdt_for_each_property_offset(property, overlay, from) {
		const void *value = fdt_getprop_by_offset(overlay, property, &name, &length);

		if (!(top && !strcmp(name, "phandle")) &&
		    fdt_setprop(base, to, name, value, length))
			errx(2, "cannot set %s", name);
	}
	fdt_for_each_subnode(child, overlay, from) {
		name = fdt_get_name(overlay, child, NULL);
		fdt_add_subnode(base, to, name);
		copy_node(child, fdt_subnode_offset(base, to, name), false);
	}
}

/* Fragments that amend the overlay's own nodes go in a second pass, if those are there. */
static void merge_fragment(int fragment, bool second_pass)
{
	int content = fdt_subnode_offset(overlay, fragment, "__overlay__");
	const fdt32_t *phandle = fdt_getprop(overlay, fragment, "target", NULL);
	const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);
	bool own = phandle && fdt_node_offset_by_phandle(overlay, fdt32_ld(phandle)) >= 0;
	int target;

	if (content < 0 || (!phandle && !path) || own != second_pass)
		return;
	target = path ? fdt_path_offset(base, path) :
			fdt_node_offset_by_phandle(base, fdt32_ld(phandle));
	if (target >= 0)
		copy_node(content, target, true);
	else if (!own)
		errx(1, "%s has no target", fdt_get_name(overlay, fragment, NULL));
}

int main(int argc, char **argv)
{
	char *parameters, *parameter;
	int fragment;

	if (argc != 4)
		errx(2, "usage: merge BASE.dtb OUT.dtb OVERLAY.dtbo[,NAME[=VALUE]...]");
	parameters = argv[3];
	base = tree_load(argv[1]);
	overlay = tree_load(strsep(&parameters, ","));

	shift_phandles();
	resolve_labels();
	while ((parameter = strsep(&parameters, ","))) {
		const char *name = strsep(&parameter, "=");

		overrides_apply(overlay, name, parameter ?: "on");
	}
	fdt_for_each_subnode(fragment, overlay, 0)
		merge_fragment(fragment, false);
	fdt_for_each_subnode(fragment, overlay, 0)
		merge_fragment(fragment, true);

	tree_save(base, argv[2]);
	return 0;
}
