// SPDX-License-Identifier: GPL-2.0
/* lcdctl wiring: a module's netlist as a table, on a panel's own GPIOs if there is one. */

#include <err.h>
#include <string.h>

#include "command.h"

static void print_row(const char *number, const char *signal, const char *gpio, const char *end)
{
	printf("%-6s %-9s %-8s %s\n", number, signal, gpio, end);
}

/* What lies beyond a resistor or a capacitor. */
static const char *far_end(const struct netlist *netlist, const char *net)
{
	const struct module_pin *pin = netlist_pin_on(netlist, net);

	return rail_name(net) ?: pin ? format("pin %s", pin->number) : net;
}

/* For a net that no GPIO drives. */
static const char *describe_net(const struct netlist *netlist, const char *net)
{
	const struct part *part;
	char *text = NULL;

	if (!net || rail_name(net))
		return rail_name(net) ?: "open";

	for (part = netlist->parts; part->name; part++) {
		int terminal = part_terminal_on(part, net);

		if (terminal < 0)
			continue;
		text = text ? format("%s; %s", text, part->name) : format("%s", part->name);
		if (part_terminals(part) == 2)
			text = format("%s to %s", text, far_end(netlist, part->nets[!terminal]));
		else
			text = format("%s's %s", text, part_types[part->kind].terminals[terminal]);
	}
	return text ?: "open";
}

static bool has_buffers(const struct netlist *netlist)
{
	const struct part *part = netlist->parts;

	while (part->name && part->kind != BUFFER)
		part++;
	return part->name;
}

static const char *describe_route(const struct netlist *netlist, const struct route *route)
{
	const struct part *through = route->through;

	/* The netlist ties this pin, and the overlay does not. */
	if (route->gpio < 0)
		return has_buffers(netlist) ? ", through a level shifter" : "";
	if (!through)
		return "";
	if (channel_input_of(through, route->terminal) < 0)
		return format(", through %s", through->name);
	return format(", through %s%s from its pin %s to %s",
		      route->guard ? format("%s, then ", route->guard->name) : "", through->name,
		      terminal_label(through, channel_input_of(through, route->terminal)),
		      terminal_label(through, route->terminal));
}

/* A backpack, which brings its own contrast and backlight parts. */
static bool is_on_expanders_gpios(const struct panel *panel)
{
	struct gpio gpio;

	return panel && tree_gpio(panel->node, "rs-gpios", 0, &gpio) && gpio_is_on_backpack(&gpio);
}

static void print_pin(const struct netlist *netlist, const struct panel *panel,
		      const struct module_pin *pin)
{
	struct route route = netlist_route(netlist, pin);
	struct gpio gpio = { NULL, route.gpio };
	const char *end;

	if (!(panel ? pin_find_gpio(panel, pin, &gpio) : route.gpio >= 0)) {
		end = route.gpio < 0 ? describe_net(netlist, pin->net) : pin->otherwise;
		if (pin->net && !rail_name(pin->net) && is_on_expanders_gpios(panel))
			end = "the backpack";
		if (end && *pin->number != '-')
			print_row(pin->number, pin->signal, "-",
				  pin->note ? format("%s (%s)", end, pin->note) : end);
		return;
	}

	if (gpio_is_on_backpack(&gpio)) {
		print_row(pin->number, pin->signal, format("P%u", gpio.line), "the backpack");
		return;
	}
	end = header_pin(gpio.line) ? format("header pin %u", header_pin(gpio.line)) :
				      "not on the header";
	print_row(pin->number, pin->signal, format("GPIO%u", gpio.line),
		  format("%s%s", end, describe_route(netlist, &route)));
}

/* In columns, not bytes. */
static int width_of(const char *text)
{
	int width = 0;

	for (; *text; text++)
		width += (*text & 0xc0) != 0x80;
	return width;
}

static void print_parts(const struct netlist *netlist)
{
	const struct part *part;

	printf("\n%-6s %-32s %s\n", "Part", "Buy", "Its job");
	for (part = netlist->parts; part->name; part++) {
		const struct part_type *type = &part_types[part->kind];
		char *buy = format("%s %s", part_value(part), type->name);

		if (part->rating)
			buy = format("%s, %s %s", buy, part->rating, type->rating_unit);
		printf("%-6s %s%*s %s\n", part->name, buy, 32 - width_of(buy), "", part->purpose);
	}
}

/* A shifter's own supplies lead to no pin of the module. */
static void print_shifter_supplies(const struct netlist *netlist)
{
	const struct part *part;
	unsigned int terminal;

	for (part = netlist->parts; part->name; part++)
		for (terminal = 0; part->kind == SHIFTER && terminal < MAX_TERMINALS; terminal++)
			if (rail_name(part->nets[terminal]))
				print_row(part->name, terminal_label(part, terminal), "-",
					  rail_name(part->nets[terminal]));
}

/* @panel is NULL for the netlist's own GPIOs. */
static void print_circuit(const struct lcd_module *module, const struct netlist *netlist,
			  const char *name, const struct panel *panel)
{
	/* Its other wirings are named after it. */
	bool is_powertips = !strcmp(module->vendor, "powertip") &&
			    (!netlist->name || strstr(netlist->name, module->name));
	const struct module_pin *pin;

	printf("%s: pin numbers are %s; other makers' differ\n", name,
	       is_powertips ? "Powertip's" : "the usual ones");
	print_row("Pin", "Signal", "GPIO", "Goes to");
	for (pin = netlist->pins; pin->number; pin++)
		print_pin(netlist, panel, pin);
	print_shifter_supplies(netlist);
	if (!is_on_expanders_gpios(panel))
		print_parts(netlist);
	printf("\n%s\n", netlist->caution ?: module->caution);
}

/* The circuit that an overlay parameter, as ",name,", asks for; or NULL. */
static const struct netlist *relative_for(const struct lcd_module *module, const char *parameter)
{
	const struct netlist *relative;

	for (relative = module->relatives; relative && relative->name; relative++)
		if (strstr(relative->chosen_by ?: "", parameter))
			return relative;
	return NULL;
}

/* Any other size is another maker's. */
static const struct netlist *circuit_of_size(const struct lcd_module *module, unsigned int columns,
					     unsigned int rows)
{
	return columns == 24 && rows == 2 ? &module->netlist :
					    relative_for(module, ",columns=,") ?: &module->netlist;
}

static void refuse_drawing(const struct lcd_module *module, const char *what)
{
	errx(EXIT_USAGE, "%s has no drawing with %s; %s", module->name, what,
	     "once that is in config.txt, lcdctl wiring alone shows its pins");
}

static const struct netlist *circuit_for(const struct lcd_module *module, char *parameters)
{
	const struct netlist *chosen = NULL;
	unsigned int columns = 24, rows = 2;

	while (parameters) {
		char *parameter = strsep(&parameters, ","), *whole = format(",%s,", parameter);
		const struct netlist *relative = relative_for(module, whole);

		if (module_has_cells(module) && (sscanf(parameter, "columns=%u", &columns) == 1 ||
						 sscanf(parameter, "rows=%u", &rows) == 1 ||
						 strstr(whole, ",addr=") || strstr(whole, ",rom=")))
			continue;
		if (!relative || (chosen && chosen != relative))
			refuse_drawing(module, format("'%s'", parameter));
		chosen = relative;
	}
	if (columns * rows > 80)
		refuse_drawing(module, "a second E");
	if (chosen && chosen == relative_for(module, ",bus8,") && (columns != 24 || rows != 2))
		refuse_drawing(module, "bus8 at that size");
	return chosen ?: circuit_of_size(module, columns, rows);
}

/* A circuit that no overlay parameter tells from the module's usual one. */
static bool print_variation(const char *name)
{
	const struct lcd_module *module;
	const struct netlist *it;

	for (module = lcd_modules; module; module = module->next) {
		for (it = module->relatives; it && it->name; it++) {
			if (it->chosen_by || strcasecmp(name, it->name))
				continue;
			print_circuit(module, it, module->name, NULL);
			printf("For config.txt: dtoverlay=monolcd-%s,%s\n", module->name,
			       it->parameters);
			return true;
		}
	}
	return false;
}

static int print_named(const char *line)
{
	char *parameters = format("%s", line), *name = strsep(&parameters, ",");
	const struct lcd_module *module = module_named(name);
	const struct netlist *netlist;
	bool lacks_size;

	if (!module)
		errx(EXIT_USAGE, "'%s' is not %s", name, module_names());
	netlist = circuit_for(module, parameters);
	lacks_size = netlist == relative_for(module, ",backpack,") && !strstr(line, "columns=") &&
		     !strstr(line, "rows=");

	print_circuit(module, netlist, module->name, NULL);
	printf("For config.txt: dtoverlay=monolcd-%s%s%s%s%s\n", module->name, line + strlen(name),
	       lacks_size ? ",columns=20,rows=4" : "", *netlist->parameters ? "," : "",
	       netlist->parameters);
	if (lacks_size)
		puts("For a 16x2, write columns=16,rows=2.");
	return 0;
}

static void print_backpack_map(const struct panel *panel)
{
	const struct backpack_pin *pin;
	const char *separator = "On the backpack:";

	for (pin = backpack_pins(panel); pin->signal; pin++) {
		if (pin->number != NO_PIN)
			printf("%s %s P%u", separator, pin->signal, pin->number);
		separator = ",";
	}
	putchar('\n');
}

/* The parameter of the overlay that has chosen this panel's bus. */
static const char *bus_parameter(const struct panel *panel)
{
	struct gpio gpio;

	if (tree_flag(panel->node, "toshiba,status-reads"))
		return ",status_reads,";
	if (!tree_gpio(panel->node, "data-gpios", 7, &gpio))
		return ",-,";
	if (panel_is_characters(panel))
		return ",bus8,";
	if (tree_flag(panel->node, "wr-gpios"))
		return ",bus8080,";
	return relative_for(panel->module, ",bus6800,") ? ",bus6800," : ",pin_e=13,";
}

static void print_panel(const struct panel *panel)
{
	const struct lcd_module *module = panel->module;
	unsigned int columns = tree_number(panel->node, "display-width-chars", 24);
	unsigned int rows = tree_number(panel->node, "display-height-chars", 2);
	const struct netlist *netlist = circuit_of_size(module, columns, rows);

	if (panel_has_backpack(panel)) {
		print_circuit(module, relative_for(module, ",backpack,"), panel->name, NULL);
		print_backpack_map(panel);
	} else {
		if (!netlist->name)
			netlist = relative_for(module, bus_parameter(panel)) ?: netlist;
		print_circuit(module, netlist, panel->name, panel);
	}
}

static int run_wiring(const struct invocation *call)
{
	struct panel panels[MAX_PANELS];
	unsigned int count, i;

	if (call->count)
		return print_variation(*call->arguments) ? 0 : print_named(*call->arguments);

	count = panels_find(panels, call->panel);
	if (!count)
		errx(1, "the device tree has no panel; name a module, as in lcdctl wiring pg12864");
	for (i = 0; i < count; i++) {
		if (i)
			putchar('\n');
		print_panel(&panels[i]);
	}
	return 0;
}

const struct command wiring_command = {
	"wiring", "[MODULE]", "list the pins and parts of the panels, or of any module",
	run_wiring, 0, 1,
	.details =
		"MODULE is as in config.txt, such as pg12864 or pc2402,backpack.\n",
};
