// SPDX-License-Identifier: GPL-2.0
/* The live device tree, which includes overlays that were added after boot. */

#include <endian.h>
#include <fts.h>
#include <stdlib.h>
#include <string.h>

#include "../lcdctl.h"

#define TREE		"/sys/firmware/devicetree/base"
#define MAX_CELLS	64

static size_t read_cells(const char *node, const char *property, uint32_t *cells)
{
	FILE *file = fopen(format("%s/%s", node, property), "rb");
	size_t count = file ? fread(cells, sizeof(*cells), MAX_CELLS, file) : 0, i;

	for (i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);
	if (file)
		fclose(file);
	return count;
}

unsigned int tree_number(const char *node, const char *property, unsigned int absent)
{
	uint32_t cells[MAX_CELLS];

	return read_cells(node, property, cells) ? cells[0] : absent;
}

bool tree_flag(const char *node, const char *property)
{
	return exists("%s/%s", node, property);
}

static int by_name(const FTSENT **a, const FTSENT **b)
{
	return strcmp((*a)->fts_name, (*b)->fts_name);
}

/* The paths of all nodes, ending in NULL. */
static char **all_nodes(void)
{
	static char **nodes;
	size_t count = 0;
	FTSENT *entry;
	FTS *walk;

	if (nodes)
		return nodes;

	nodes = calloc(1, sizeof(*nodes));
	walk = fts_open((char *[]) { TREE, NULL }, FTS_PHYSICAL | FTS_NOCHDIR, by_name);
	while (walk && (entry = fts_read(walk))) {
		if (entry->fts_info != FTS_D)
			continue;
		nodes = reallocarray(nodes, count + 2, sizeof(*nodes));
		nodes[count++] = strdup(entry->fts_path);
		nodes[count] = NULL;
	}
	return nodes;
}

static char *node_of(uint32_t phandle)
{
	char **node = all_nodes();

	while (*node && (!phandle || tree_number(*node, "phandle", 0) != phandle))
		node++;
	return *node;
}

char *tree_link(const char *node, const char *property)
{
	return node_of(tree_number(node, property, 0));
}

bool tree_gpio(const char *node, const char *property, unsigned int index, struct gpio *gpio)
{
	uint32_t cells[MAX_CELLS];
	size_t count = read_cells(node, property, cells), at = 0;

	while (at + 1 < count && (gpio->controller = node_of(cells[at]))) {
		gpio->line = cells[at + 1];
		if (!index--)
			return true;
		at += 1 + tree_number(gpio->controller, "#gpio-cells", 2) % MAX_CELLS;
	}
	return false;
}

/* Panels of one name are told apart by their nodes' addresses, as the driver does for udev. */
static void number_namesakes(struct panel *panels, unsigned int count)
{
	char *names[MAX_PANELS];
	unsigned int i, other;

	for (i = 0; i < count; i++) {
		const char *address = strchr(strrchr(panels[i].node, '/'), '@');

		names[i] = panels[i].name;
		for (other = 0; address && other < count; other++)
			if (other != i && panels[other].module == panels[i].module &&
			    !strcmp(panels[other].name, panels[i].name))
				names[i] = format("%s-%lu", panels[i].name,
						  strtoul(address + 1, NULL, 16));
	}
	for (i = 0; i < count; i++)
		panels[i].name = names[i];
}

/* Fills in the module, name and node of each panel, and returns how many there are. */
unsigned int tree_find_panels(struct panel *panels)
{
	unsigned int count = 0;
	char **node;

	for (node = all_nodes(); *node && count < MAX_PANELS; node++) {
		const struct lcd_module *module = module_for(read_line("%s/compatible", *node) ?:
							     "");
		const char *name = strrchr(*node, '/') + 1;

		if (module && !strncmp(read_line("%s/status", *node) ?: "ok", "ok", 2))
			panels[count++] = (struct panel) {
				module, strndup(name, strcspn(name, "@")), *node, NULL, -1, -1,
			};
	}
	number_namesakes(panels, count);
	return count;
}
