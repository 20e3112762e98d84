// SPDX-License-Identifier: GPL-2.0
/* The five modules. */

#include <string.h>

#include "../../lcdctl/lcdctl.h"

#define NEEDS_SHIFTER	"Every signal needs a level shifter to 5 V, such as a 74HCT245."

static const struct module modules[] = {
	{ "pg24064", "t6963c", { 240, 64 }, { 240, 128 }, &netlist_pg24064,
	  "V0 needs about -7.4 V, from a trimmer between VEE and VDD",
	  "With /RD low the module drives 5 V: status reads need a two-way level shifter." },
	{ "pg320240", "s1d13700", { 320, 240 }, { 640, 240 }, &netlist_pg320240,
	  "turn the contrast trimmer; the inputs need 5 V levels", NEEDS_SHIFTER },
	{ "pg12864", "ks0108", { 128, 64 }, { 192, 64 }, &netlist_pg12864,
	  "V0 needs about -7.7 V, and the inputs need 5 V levels", NEEDS_SHIFTER },
	{ "pe12864", "st7565", { 128, 64 }, { 132, 64 }, &netlist_pe12864,
	  "check the booster's capacitors; try lcdctl set contrast=40",
	  "5 V on any numbered pin destroys the module." },
	{ "pc2402", "hd44780", { 120, 16 }, { 200, 32 }, &netlist_pc2402,
	  "V0 needs about -1.9 V; an ordinary 16x2 or 20x4 needs about +0.5 V",
	  "With R/W high the module drives 5 V into the Pi." },
};

/* By the module's name or the chip's; NULL if there is none. */
const struct module *module_named(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(modules); i++)
		if (!strcasecmp(name, modules[i].name) || !strcasecmp(name, modules[i].chip))
			return &modules[i];
	return NULL;
}

const struct module *module_for(const char *compatible)
{
	const char *comma = strchr(compatible, ',');

	/* That node is for the kernel's own text driver. */
	if (!comma || !strcmp(compatible, "hit,hd44780"))
		return NULL;
	return module_named(comma + 1);
}
