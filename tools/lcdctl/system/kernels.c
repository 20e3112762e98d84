// SPDX-License-Identifier: GPL-2.0
/* The kernels that are installed, and whether they have our modules. */

#include <glob.h>
#include <string.h>
#include <sys/utsname.h>

#include "../lcdctl.h"

const char *kernel_running(void)
{
	static struct utsname system;

	uname(&system);
	return system.release;
}

/* Such as "-v8" and "-2712", which Raspberry Pi OS installs side by side for different boards. */
static const char *flavour_of(const char *release)
{
	return strrchr(release, '-') ?: "";
}

/* The newest of the running one's flavour, which is what the kernel's packages set up. */
const char *kernel_of_next_boot(void)
{
	const char *newest = NULL;
	glob_t folders = { };
	size_t i;

	/* A kernel that was removed may leave its folder, but not its own modules. */
	glob("/lib/modules/*/kernel", 0, NULL, &folders);
	for (i = 0; i < folders.gl_pathc; i++) {
		char *rest = folders.gl_pathv[i] + strlen("/lib/modules/");
		const char *release = strsep(&rest, "/");

		if (!strcmp(flavour_of(release), flavour_of(kernel_running())) &&
		    (!newest || strverscmp(release, newest) > 0))
			newest = release;
	}
	return newest ?: kernel_running();
}

bool kernel_has_driver(const char *release, const char *chip)
{
	return line_containing(format("/lib/modules/%s/modules.dep", release),
			       format("monolcd-%s.ko", chip)) ||
	       line_containing(format("/lib/modules/%s/modules.builtin", release),
			       format("monolcd-%s.ko", chip));
}
