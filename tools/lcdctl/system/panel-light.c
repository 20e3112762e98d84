// SPDX-License-Identifier: GPL-2.0
/* A panel's backlight, or an OLED's brightness. */

#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <glob.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../../drivers/uapi.h"
#include "../lcdctl.h"

static long light_number(const struct light *light, const char *name)
{
	g_autofree char *text = read_line("%s/%s", light->folder, name);

	return atol(text ?: "0");
}

/* The result has no folder if the panel has no light. */
struct light light_of(const struct panel *panel)
{
	/* A light that the driver sets itself belongs to the panel's own device. */
	const char *node = tree_link(panel->node, "backlight") ?: panel->node;
	struct light light = { panel };
	glob_t lights = { };
	size_t i;

	glob("/sys/class/backlight/*", 0, NULL, &lights);
	for (i = 0; i < lights.gl_pathc && !light.folder; i++)
		if (!strcmp(realpath(format("%s/device/of_node", lights.gl_pathv[i]), NULL) ?: "",
			    node))
			light.folder = lights.gl_pathv[i];
	if (light.folder)
		light.most = MAX(light_number(&light, "max_brightness"), 1);
	return light;
}

long light_level(const struct light *light)
{
	return light_number(light, "brightness");
}

/* Returns false, with the reason in errno, if it fails. */
bool light_set(const struct light *light, long level)
{
	g_autofree char *path = format("%s/brightness", light->folder);
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	bool done;

	/* The file is root's alone. */
	if (fd < 0 && errno == EACCES) {
		fd = panel_open_controls(light->panel);
		done = !ioctl(fd, DRM_IOCTL_MONOLCD_BRIGHTNESS, &(__u32) { level });
	} else {
		done = fd >= 0 && dprintf(fd, "%ld\n", level) > 0;
	}
	if (fd >= 0)
		close(fd);
	return done;
}
