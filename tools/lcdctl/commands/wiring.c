// SPDX-License-Identifier: GPL-2.0
/* lcdctl wiring: a module's netlist as a table, on a panel's own GPIOs if there is one. */

#include <err.h>
#include <string.h>

#include "../lcdctl.h"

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
	if (through->kind != BUFFER)
		return format(", through %s", through->name);
	return format(", through %s from its pin %d to %u", through->name,
		      buffer_input_of(route->terminal) + 1, route->terminal + 1);
}

/* It brings its own contrast and backlight parts. */
static bool has_backpack(const struct panel *panel)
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
		if (pin->net && !rail_name(pin->net) && has_backpack(panel))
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

/* @panel is NULL for the netlist's own GPIOs. */
static void print_module(const struct lcd_module *module, const struct panel *panel)
{
	const struct netlist *netlist = &module->netlist;
	const struct module_pin *pin;

	printf("%s: pin numbers are Powertip's; other makers' differ\n",
	       panel ? panel->name : module->name);
	print_row("Pin", "Signal", "GPIO", "Goes to");
	for (pin = netlist->pins; pin->number; pin++)
		print_pin(netlist, panel, pin);
	if (!has_backpack(panel))
		print_parts(netlist);
	printf("\n%s\n", module->caution);
}

static int print_named(const char *name)
{
	const struct lcd_module *module = module_named(name);

	if (!module)
		errx(EXIT_USAGE, "'%s' is not %s", name, module_names());
	print_module(module, NULL);
	printf("For config.txt: dtoverlay=monolcd-%s,%s\n", module->name,
	       module->netlist.parameters);
	return 0;
}

int command_wiring(const struct request *request)
{
	struct panel panels[MAX_PANELS];
	unsigned int count, i;

	if (request->count)
		return print_named(request->arguments[0]);

	count = panels_find(panels, request->panel);
	if (!count)
		errx(1, "the device tree has no panel; name a module, as in lcdctl wiring pg12864");
	for (i = 0; i < count; i++) {
		if (i)
			putchar('\n');
		print_module(panels[i].module, &panels[i]);
	}
	return 0;
}
