// SPDX-License-Identifier: GPL-2.0
/* Finds the kernel's devices for each panel, and asks after their state. */

#include <err.h>
#include <glib.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "../lcdctl.h"

static int number_after(const char *path, const char *prefix)
{
	return path ? atoi(strrchr(path, '/') + 1 + strlen(prefix)) : -1;
}

static void find_device(struct panel *panel)
{
	glob_t links;
	size_t i;

	if (glob("/sys/bus/{platform,spi,i2c}/devices/*/of_node", GLOB_BRACE, NULL, &links))
		return;
	for (i = 0; i < links.gl_pathc && !panel->device; i++) {
		const char *link = links.gl_pathv[i];

		if (!strcmp(realpath(link, NULL) ?: "", panel->node))
			panel->device = strndup(link, strrchr(link, '/') - link);
	}
	globfree(&links);

	if (panel->device && exists("%s/monolcd", panel->device)) {
		if (!exists("%s/monolcd/controller", panel->device))
			errx(1, "the driver is older than lcdctl; a reboot loads the new one");
		panel->card = number_after(first_match("%s/drm/card*", panel->device), "card");
		panel->fb = number_after(first_match("%s/graphics/fb*", panel->device), "fb");
	}
}

/* The kernel has drivers of its own for some chips, one of them on I2C. */
static bool is_another_drivers(const struct panel *panel)
{
	const char *driver;

	if (!panel->device)
		return false;
	driver = realpath(format("%s/driver", panel->device), NULL);
	return driver ? !strstr(driver, "/monolcd-") :
			strstr(panel->device, "/i2c/") &&
			tree_has_string(panel->node, "compatible", "sitronix,st7567");
}

static bool answers_to(const struct panel *panel, const char *name)
{
	/* A path under /dev will do too. */
	const char *base = basename(*name == '/' ? realpath(name, NULL) ?: name : name);

	return !strcasecmp(base, panel->name) || !strcmp(base, format("card%d", panel->card)) ||
	       !strcmp(base, format("fb%d", panel->fb));
}

static const char *names_of(const struct panel *panels, unsigned int count)
{
	const char *names = panels[0].name;
	unsigned int i;

	for (i = 1; i < count; i++)
		names = format("%s%s%s", names, i + 1 < count ? ", " : " or ", panels[i].name);
	return names;
}

/* All panels of the device tree, or with @wanted only that one, which must be there. */
unsigned int panels_find(struct panel *panels, const char *wanted)
{
	unsigned int count = tree_find_panels(panels), kept = 0, i;

	for (i = 0; i < count; i++) {
		find_device(&panels[i]);
		if (!is_another_drivers(&panels[i]) && (!wanted || answers_to(&panels[i], wanted)))
			panels[kept++] = panels[i];
	}
	if (wanted && !kept)
		errx(1, "there is no panel %s; %s%s", wanted, count ? "choose " : "",
		     count ? names_of(panels, count) : "see lcdctl list");
	return kept;
}

/* The one working panel that a command is for. */
struct panel panel_choose(const char *wanted)
{
	struct panel panels[MAX_PANELS];
	unsigned int count = panels_find(panels, wanted), working = 0, i;

	for (i = 0; i < count; i++)
		if (panels[i].card >= 0)
			panels[working++] = panels[i];
	if (!working)
		errx(1, "no panel is working; lcdctl doctor says why");
	if (working > 1)
		errx(EXIT_USAGE, "there are %u panels; choose one with -p: %s", working,
		     names_of(panels, working));
	if (panel_is_failing(panels))
		warnx("%s does not answer; lcdctl doctor says why", panels->name);
	return panels[0];
}

/* Reads a file of the driver's directory in sysfs. A file that the panel lacks is empty. */
const char *panel_fact_text(const struct panel *panel, const char *name)
{
	return read_line("%s/monolcd/%s", panel->device, name) ?: "";
}

unsigned int panel_fact(const struct panel *panel, const char *name)
{
	return atoi(panel_fact_text(panel, name));
}

/* The doctor and the wiring table also ask this of a panel whose driver has not started. */
bool panel_is_characters(const struct panel *panel)
{
	return module_has_cells(panel->module);
}

/* This goes by the device tree, as the bus may not have come up. */
bool panel_is_on_i2c(const struct panel *panel)
{
	if (!tree_flag(panel->node, "reg") || tree_flag(panel->node, "data-gpios"))
		return false;
	return panel_is_characters(panel) ||
	       (module_has_bus(panel->module, "i2c") && !tree_flag(panel->node, "dc-gpios") &&
		!tree_flag(panel->node, "spi-max-frequency"));
}

/* Returns NULL unless the panel's overlay is a ready-made board's. */
const struct lcd_board *panel_board(const struct panel *panel)
{
	const char *name = strrchr(panel->node, '/') + 1;

	return board_named(format("%.*s", (int)strcspn(name, "@"), name));
}

char *panel_connector(const struct panel *panel)
{
	return first_match("/sys/class/drm/card%d-*", panel->card) ?: "";
}

bool panel_is_blanked(const struct panel *panel)
{
	return strcmp(read_line("%s/dpms", panel_connector(panel)) ?: "", "On");
}

bool panel_is_failing(const struct panel *panel)
{
	return panel_fact(panel, "failing");
}

bool panel_is_taken(const struct panel *panel)
{
	return panel_fact(panel, "in_use");
}

void panel_must_be_free(const struct panel *panel)
{
	struct holders holders;

	if (!panel_is_taken(panel))
		return;
	holders = holders_of(panel);
	errx(1, "%s is using %s; lcdctl doctor says what to do", holders_describe(&holders),
	     panel->name);
}

int panel_open_fb(const struct panel *panel)
{
	if (panel->fb < 0)
		errx(1, "%s has no framebuffer device: the kernel or cmdline.txt leaves it out",
		     panel->name);
	return open_device("/dev/fb%d", panel->fb);
}

/* Both devices take the driver's ioctls. Opening the card would make lcdctl its master. */
int panel_open_controls(const struct panel *panel)
{
	return panel->fb < 0 ? open_device("/dev/dri/card%d", panel->card) : panel_open_fb(panel);
}

/* Its /dev/lcd or the like, or NULL. */
char *panel_text_device(const struct panel *panel)
{
	g_autofree char *device = first_match("%s/misc/lcd*", panel->device);

	return device ? format("/dev/%s", basename(device)) : NULL;
}
