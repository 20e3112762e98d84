// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: follows the path from overlay to screen, up to the first break. */

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <unistd.h>

#include "command.h"

#define SYSLOG_READ_ALL	3
#define NUMBER_THE_LINES \
	"End the module's second line in config.txt with id=2, a third with id=3, and reboot."

static bool diagnose(const struct panel *panel, const char *problem, const char *remedy)
{
	printf("%s: %s.\n  %s\n", panel->name, problem, remedy);
	return true;
}

static bool is_not_built(const struct panel *panel, const char *which, const char *release)
{
	const char *chip = panel->module->chip;
	const char *install = format("sudo apt install linux-headers-%s", kernel_flavour(release));

	if (kernel_has_driver(release, chip))
		return false;
	return diagnose(panel, format("the module monolcd-%s is not built for %s, %s", chip, which,
				      release),
			format("Run: %s && sudo dkms autoinstall -k %s", install, release));
}

static bool driver_is_missing(const struct panel *panel)
{
	const char *chip = panel->module->chip;

	if (exists("/sys/module/monolcd_%s", chip))
		return false;
	return is_not_built(panel, "this kernel", kernel_running()) ||
	       diagnose(panel, format("the module monolcd-%s is not loaded", chip),
			format("Run: sudo modprobe monolcd-%s", chip));
}

/* A module that was loaded by hand, to try it, is not expected to come back. */
static bool next_boot_lacks_driver(const struct panel *panel)
{
	const char *next = kernel_of_next_boot();

	return strcmp(next, kernel_running()) &&
	       is_not_built(panel, "the next boot's kernel", next);
}

static bool pin_is_held(const struct panel *panel)
{
	const struct gpio *gpio;

	for (gpio = tree_gpios(panel->node); gpio->controller; gpio++) {
		const char *holder = gpio_holder(gpio);

		if (!holder)
			continue;
		/* Newer kernels take such a pin themselves, under this name. */
		if (!strcmp(holder, "shared"))
			holder = "the overlays name it twice";
		return diagnose(panel,
				format("GPIO%u, in %s, is held by another driver: %s", gpio->line,
				       gpio->property, holder),
				"Give one of the two another pin in config.txt, and reboot.");
	}
	return false;
}

/* Those of the panel's own node, or of its backlight's or supply's. */
static bool pins_have_other_functions(const struct panel *panel, const char *node)
{
	const struct gpio *gpio;
	bool found = false;

	for (gpio = tree_gpios(node); gpio->controller; gpio++) {
		const char *function = gpio_function(gpio, node);

		if (function)
			printf("%s: GPIO%u, in %s, is also given to %s.\n", panel->name, gpio->line,
			       node == panel->node ? gpio->property : basename(node), function);
		found |= !!function;
	}
	return found;
}

static bool pins_are_given_twice(const struct panel *panel)
{
	bool found = pins_have_other_functions(panel, panel->node);

	found |= pins_have_other_functions(panel, tree_link(panel->node, "backlight"));
	found |= pins_have_other_functions(panel, tree_link(panel->node, "power-supply"));
	found |= pins_have_other_functions(panel, tree_link(panel->node, "vdd-supply"));
	if (found)
		puts("  So the panel does not start. In config.txt, give it other pins with the\n"
		     "  pin_ parameters, or turn that function off. Then reboot.");
	return found;
}

static bool lines_have_merged(const struct panel *panel)
{
	glob_t lines = { };

	glob(format("%s/overlay-line@*", panel->node), 0, NULL, &lines);
	return lines.gl_pathc > 1 &&
	       diagnose(panel, "several overlay lines have become this one panel",
			NUMBER_THE_LINES);
}

static bool link_is_lost(const struct panel *panel, const char *link)
{
	return tree_flag(panel->node, link) && !tree_link(panel->node, link) &&
	       diagnose(panel, format("a later overlay line has replaced its %s", link),
			NUMBER_THE_LINES);
}

static bool probe_is_deferred(const struct panel *panel)
{
	const char *name = format("%s\t", basename(panel->device));
	const char *entry = line_containing("/sys/kernel/debug/devices_deferred", name);
	const char *reason = entry ? strchr(entry, '\t') + 1 : "";

	if (!entry && strcmp(read_line("%s/waiting_for_supplier", panel->device) ?: "", "1"))
		return false;
	return diagnose(panel, format("the probe is deferred%s%s", *reason ? ": " : "", reason),
			"It waits for a backlight, supply or expander. Load that driver, and check its wiring.");
}

/* The driver's last message about the panel, if we may read the kernel's log. */
static char *last_message(const struct panel *panel)
{
	static char log[1 << 20];
	const char *prefix =
		format("monolcd-%s %s: ", panel->module->chip, basename(panel->device));
	char *at = log, *last = NULL;

	klogctl(SYSLOG_READ_ALL, log, sizeof(log) - 1);
	while ((at = strstr(at, prefix))) {
		at += strlen(prefix);
		if (strncmp(at, "probe ", 6))
			last = at;
	}
	return last ? strndup(last, strcspn(last, "\n")) : NULL;
}

static bool is_not_bound(const struct panel *panel)
{
	const char *message;

	if (panel->card >= 0)
		return false;
	if (driver_is_missing(panel))
		return true;
	if (!panel->device && panel_is_on_i2c(panel) &&
	    first_match("/sys/bus/i2c/devices/*-%04x", tree_number(panel->node, "reg", 0)))
		return diagnose(panel, "another overlay line has taken its I2C address",
				"Remove the line that you do not need from config.txt, and reboot.");
	if (!panel->device && panel_is_on_i2c(panel))
		return diagnose(panel, "its I2C bus did not come up", "See: sudo dmesg | grep i2c");
	if (!panel->device)
		return diagnose(panel, "its SPI bus did not come up",
				"Check for another overlay on that chip select, and see: sudo dmesg | grep spi");
	if (link_is_lost(panel, "backlight") || link_is_lost(panel, "power-supply") ||
	    pin_is_held(panel) || probe_is_deferred(panel))
		return true;

	message = last_message(panel);
	return diagnose(panel,
			format("the driver refused it%s%s", message ? ": " : "", message ?: ""),
			geteuid() ? "Run sudo lcdctl doctor for the details." :
				    "Correct the overlay's parameters in config.txt, and reboot.");
}

static bool hides_device(const struct panel *panel, const char *path)
{
	return path && is_plain_file(path) &&
	       diagnose(panel, format("%s is a plain file, so what is written there is lost", path),
			"A program wrote to it before the driver had loaded. Make it wait, and reboot.");
}

static bool device_is_hidden(const struct panel *panel)
{
	return hides_device(panel, panel_text_device(panel)) ||
	       hides_device(panel, format("/dev/fb%d", panel->fb));
}

static bool bus_is_failing(const struct panel *panel)
{
	if (!panel_is_failing(panel))
		return false;
	if (panel_is_on_i2c(panel))
		return diagnose(panel, last_message(panel) ?:
				format("no %s answers at 0x%02x",
				       panel_has_backpack(panel) ? "backpack" : "display",
				       tree_number(panel->node, "reg", 0)),
				i2c_search(panel));
	return diagnose(panel, last_message(panel) ?: "the bus is failing",
			"Check the module's supply and wires. The driver keeps trying.");
}

static const char *how_to_free(const struct panel *panel, const struct holders *holders)
{
	if (!holders->names && geteuid())
		return "Run sudo lcdctl doctor for its name.";
	if (!holders->desktop)
		return "End that program, and the picture comes back.";
	if (tree_flag(panel->node, "monolcd,desktop"))
		return "To keep it away, use desktop=off for desktop=on in config.txt, and reboot.";
	return "To keep it away, add desktop=off to the overlay line in config.txt, and reboot.";
}

static bool is_taken(const struct panel *panel)
{
	struct holders holders;

	if (!panel_is_taken(panel))
		return false;

	holders = holders_of(panel);
	return diagnose(panel,
			format("%s is using the panel, so fbdev and lcdctl do not show",
			       holders_describe(&holders)),
			how_to_free(panel, &holders));
}

static bool is_blanked(const struct panel *panel)
{
	return panel_is_blanked(panel) &&
	       diagnose(panel, "the panel is blanked",
			format("Run: lcdctl -p %s on", panel->name));
}

static bool console_is_wrong(const struct panel *panel)
{
	const char *font_fault;

	if (!console_is_on(panel))
		return false;
	if (console_is_muted(panel)) {
		diagnose(panel, "the console is hidden here, so that pictures stay",
			 format("To see it, run: lcdctl -p %s console on", panel->name));
		return false;
	}
	if (console_overdrew(panel))
		return diagnose(panel, "the console has drawn over a program's picture",
				"Run: lcdctl console off. For every boot, add console=off in config.txt.");

	font_fault = console_font_fault(panel);
	return font_fault &&
	       diagnose(panel, font_fault,
			format("Run: sudo lcdctl -p %s console on. %s", panel->name,
			       "For every boot, add console=on in config.txt."));
}

/* Only the circuits for 5 V have a guard on their reset line. */
static bool shutdown_may_harm(const struct panel *panel)
{
	const struct netlist *netlist = &panel->module->netlist;
	const struct module_pin *pin = netlist->pins;

	while (pin->number && !netlist_route(netlist, pin).guard)
		pin++;
	return pin->number && tree_flag(panel->node, "reset-gpios") && boot_loader_powers_off() &&
	       diagnose(panel, "POWER_OFF_ON_HALT=1 harms a 5 V module whose circuit lacks Q2",
			"If yours does, set that to 0 with: sudo rpi-eeprom-config --edit");
}

static bool spi_is_shared(const struct panel *panel)
{
	glob_t nodes = { };
	size_t i;

	if (panel->module->needs_own_spi && !tree_flag(panel->node, "data-gpios"))
		glob(format("%s/../*@*", panel->node), GLOB_ONLYDIR, NULL, &nodes);
	for (i = 0; i < nodes.gl_pathc; i++) {
		const char *name = basename(nodes.gl_pathv[i]);

		if (strcmp(name, basename(panel->node)) && tree_is_enabled(nodes.gl_pathv[i]))
			return diagnose(panel, format("it shares its SPI bus with %s", name),
					"Its datasheet forbids that. Move that device to another bus.");
	}
	return false;
}

static void advise(const struct panel *panel)
{
	diagnose(panel, "the driver is running, and cannot tell what the screen shows",
		 "If lcdctl pattern shows nothing, compare the wires with lcdctl wiring;");
	printf("  %s.\n", panel_has_backpack(panel) ? "turn the trimmer on the backpack" :
						      panel->module->contrast_advice);
	if (panel_has_backpack(panel) && i2c_is_oleds_address(tree_number(panel->node, "reg", 0)))
		puts("  OLEDs have this address. If it is one, use dtoverlay=monolcd-ssd1306.");
}

static int run_doctor(const struct invocation *call)
{
	struct panel panels[MAX_PANELS];
	unsigned int count = panels_find(panels, call->panel), problems = 0, i;

	if (!count) {
		puts("No overlay for a panel is loaded.\n"
		     "  Add a line such as dtoverlay=monolcd-ssd1306 to config.txt, and reboot.\n"
		     "  If it is there, sudo vclog --msg shows why the firmware skipped it.");
		return 1;
	}

	for (i = 0; i < count; i++) {
		const struct panel *panel = &panels[i];

		/* A desktop often blanks a panel that it has taken, so that comes first. */
		if (pins_are_given_twice(panel) || lines_have_merged(panel) ||
		    is_not_bound(panel) || device_is_hidden(panel) || bus_is_failing(panel) ||
		    is_taken(panel) || is_blanked(panel)) {
			problems++;
		} else {
			problems += console_is_wrong(panel);
			advise(panel);
		}
		problems += spi_is_shared(panel);
		problems += shutdown_may_harm(panel);
		problems += next_boot_lacks_driver(panel);
	}
	return !!problems;
}

const struct command doctor_command = {
	"doctor", "", "say why the screen is empty, and what to do", run_doctor, 0, 0,
};
