// SPDX-License-Identifier: GPL-2.0
/* cc bounce.c $(pkg-config --cflags --libs libdrm) -o bounce */
#include <err.h>
#include <string.h>
#include <sys/mman.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

int main(void)
{
	int fd = drmOpen("monolcd", NULL);
	drmModeRes *card = drmModeGetResources(fd);
	drmModeConnector *panel = card ? drmModeGetConnector(fd, card->connectors[0]) : NULL;
	uint32_t handle, pitch, fb, *pixels;
	uint64_t size, offset;
	drmModeModeInfo *mode;

	if (!panel)
		errx(1, "no panel");
	mode = &panel->modes[0];

	if (drmModeCreateDumbBuffer(fd, mode->hdisplay, mode->vdisplay, 32, 0, &handle, &pitch,
				    &size) ||
	    drmModeAddFB(fd, mode->hdisplay, mode->vdisplay, 24, 32, pitch, handle, &fb) ||
	    drmModeMapDumbBuffer(fd, handle, &offset))
		err(1, "framebuffer");
	pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, offset);
	if (pixels == MAP_FAILED ||
	    drmModeSetCrtc(fd, card->crtcs[0], fb, 0, 0, &panel->connector_id, 1, mode))
		err(1, "modeset");

	for (int step = 0, range = mode->hdisplay - 8;; step = (step + 1) % (2 * range)) {
		int x = step < range ? step : 2 * range - step;

		memset(pixels, 0xff, size);
		for (int y = 4; y < 12; y++)
			memset(pixels + y * pitch / 4 + x, 0, 8 * 4);
		/* No clips are needed: only changes are sent. It returns at the next tick. */
		if (drmModeDirtyFB(fd, fb, NULL, 0))
			err(1, "flush");
	}
}
