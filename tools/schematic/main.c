// SPDX-License-Identifier: GPL-2.0
/* Writes a module's netlist for other tools: as Circuit_macros to draw, or as SPICE. */

#include <err.h>
#include <string.h>

#include "schematic.h"

int main(int argc, char **argv)
{
	const struct lcd_module *module = argc == 3 ? module_named(argv[2]) : NULL;

	if (module && !strcmp(argv[1], "drawing"))
		write_drawing(module);
	else if (module && !strcmp(argv[1], "spice"))
		write_spice(&module->netlist);
	else
		errx(EXIT_USAGE, "usage: schematic drawing|spice MODULE");
	if (fflush(stdout))
		err(1, "standard output");
	return 0;
}
