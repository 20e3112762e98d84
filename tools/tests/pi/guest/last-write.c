// SPDX-License-Identifier: GPL-2.0
/* Copies a file to /dev/fb0 and stops the kernel, sooner than any shell could. */

#include <err.h>
#include <fcntl.h>
#include <string.h>
#include <sys/reboot.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	static char pixels[1 << 20];
	ssize_t size;

	if (argc != 3)
		errx(2, "usage: last-write FILE poweroff|halt|reboot");
	size = read(open(argv[1], O_RDONLY), pixels, sizeof(pixels));
	if (size <= 0 || write(open("/dev/fb0", O_WRONLY), pixels, size) != size)
		err(1, "%s", argv[1]);

	if (!strcmp(argv[2], "reboot"))
		return reboot(RB_AUTOBOOT);
	return reboot(strcmp(argv[2], "halt") ? RB_POWER_OFF : RB_HALT_SYSTEM);
}
