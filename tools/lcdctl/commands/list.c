// SPDX-License-Identifier: GPL-2.0
/* lcdctl list */

#include <stdlib.h>
#include <string.h>

#include "command.h"

#define MAX_MODES	4

struct settings {
	bool json;
};

static const struct command_option options[] = {
	{ "json", NULL, "print JSON, for a program to read", SETS(flag, json) },
	{ }
};

/* The size in millimetres is zero if it is not known. */
struct description {
	struct {
		unsigned int width, height;
	} modes[MAX_MODES];
	unsigned int mode_count, hz, width_mm, height_mm;
	bool blanked;
	const char *bus;
};

/* From sysfs alone: to open the card is to be its master, if only for a moment. */
static struct description describe(const struct panel *panel)
{
	struct description it = {
		.hz = panel_fact(panel, "refresh_hz"),
		.width_mm = panel_fact(panel, "width_mm"),
		.height_mm = panel_fact(panel, "height_mm"),
		.blanked = panel_is_blanked(panel),
		.bus = panel_fact_text(panel, "bus"),
	};
	FILE *modes = fopen(format("%s/modes", panel_connector(panel)), "r");

	while (modes && it.mode_count < MAX_MODES &&
	       fscanf(modes, "%ux%u", &it.modes[it.mode_count].width,
		      &it.modes[it.mode_count].height) == 2)
		it.mode_count++;
	if (modes)
		fclose(modes);
	return it;
}

static void print_settings(const struct panel *panel, bool json)
{
	const char *const *name, *separator = "";

	for (name = setting_names; *name; name++) {
		const char *value = read_line("%s/monolcd/%s", panel->device, *name);

		if (!value)
			continue;
		printf(json ? "%s\"%s\": %s" : "%s%s=%s", separator, *name, value);
		separator = json ? ", " : " ";
	}
}

static const char *or_null(unsigned int number)
{
	return number ? format("%u", number) : "null";
}

/* As modetest takes it: SPI-1, of the folder card0-SPI-1. */
static const char *connector_name(const struct panel *panel)
{
	const char *dash = strchr(strrchr(panel_connector(panel), '/') ?: "", '-');

	return dash ? dash + 1 : "none";
}

/* Node names cannot hold a character that JSON would have to escape. */
static void print_json(const struct panel *panel)
{
	struct description it = describe(panel);
	unsigned int i;

	printf("  {\"name\": \"%s\", \"controller\": \"%s\", \"card\": %d, \"fb\": %s,\n",
	       panel->name, panel_fact_text(panel, "controller"), panel->card,
	       panel->fb < 0 ? "null" : format("%d", panel->fb));
	if (panel_text_device(panel))
		printf("   \"lcd\": \"%s\",\n", panel_text_device(panel));
	printf("   \"blanked\": %s, \"width_mm\": %s, \"height_mm\": %s,\n   \"modes\": [",
	       it.blanked ? "true" : "false", or_null(it.width_mm), or_null(it.height_mm));
	for (i = 0; i < it.mode_count; i++)
		printf("%s{\"width\": %u, \"height\": %u, \"hz\": %u}", i ? ", " : "",
		       it.modes[i].width, it.modes[i].height, it.hz);
	printf("],\n   \"bus\": \"%s\",\n   \"settings\": {", it.bus);
	print_settings(panel, true);
	printf("},\n   \"connector\": \"%s\"}", connector_name(panel));
}

static void print_plain(const struct panel *panel)
{
	struct description it = describe(panel);
	unsigned int i;

	printf("%s: %s%s\n  devices:  /dev/dri/card%d", panel->name,
	       panel_fact_text(panel, "controller"), it.blanked ? ", blanked" : "", panel->card);
	if (panel->fb >= 0)
		printf(" /dev/fb%d", panel->fb);
	printf("\n  modes:   ");
	for (i = 0; i < it.mode_count; i++)
		printf(" %ux%u@%u", it.modes[i].width, it.modes[i].height, it.hz);
	if (it.width_mm)
		printf(", %ux%u mm", it.width_mm, it.height_mm);
	printf("\n  bus:      %s\n  settings: ", it.bus);
	print_settings(panel, false);
	if (panel_text_device(panel))
		printf("\n  text:     %s", panel_text_device(panel));
	printf("\n  connector: %s\n", connector_name(panel));
}

static int run_list(const struct invocation *call)
{
	const struct settings *settings = call->settings;
	struct panel panels[MAX_PANELS];
	unsigned int count = panels_find(panels, call->panel), listed = 0, i;

	for (i = 0; i < count; i++) {
		if (panels[i].card < 0) {
			fprintf(stderr, "%s is not working; lcdctl doctor says why\n",
				panels[i].name);
		} else if (settings->json) {
			printf(listed++ ? ",\n" : "[\n");
			print_json(&panels[i]);
		} else {
			print_plain(&panels[i]);
		}
	}
	if (settings->json)
		puts(listed ? "\n]" : "[]");
	if (!count)
		fputs("There is no panel; lcdctl doctor says what to do\n", stderr);
	return 0;
}

const struct command list_command = {
	"list", "", "list the panels, with their devices, sizes and settings",
	run_list, 0, 0, options, sizeof(struct settings),
};
