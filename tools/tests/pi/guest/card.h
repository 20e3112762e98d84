/* SPDX-License-Identifier: GPL-2.0 */
/* A small KMS client, on the bare ioctls so that it links statically. */
#ifndef GUEST_CARD_H
#define GUEST_CARD_H

#include <drm/drm.h>
#include <drm/drm_fourcc.h>

#include "surface.h"

#define CARD_MAX_MODES	8

struct card {
	int fd;
	__u32 crtc, connector, plane;
	struct drm_mode_modeinfo mode;
};

struct buffer {
	__u32 fb, handle;
	struct screen screen;
};

/* A commit's properties, each for an object of its own. */
struct commit {
	__u32 count, objects[16], counts[16], properties[16];
	__u64 values[16];
};

struct card card_open(const char *path, unsigned int mode_index);
unsigned int card_modes(const struct card *card, struct drm_mode_modeinfo *modes);
int card_add_fb(const struct card *card, struct buffer *buffer, __u32 format, unsigned int offset);
struct buffer card_buffer(const struct card *card, unsigned int width, unsigned int height,
			  __u32 format, unsigned int padding, unsigned int offset);
int card_set(const struct card *card, const struct buffer *buffer, unsigned int x, unsigned int y);
int card_flip(const struct card *card, const struct buffer *buffer, __u64 cookie);
struct drm_event_vblank card_event(const struct card *card);
__u32 card_blob(const struct card *card, const void *data, size_t size);
void commit_add(const struct card *card, struct commit *commit, __u32 object, const char *name,
		__u64 value);
int commit_send(const struct card *card, const struct commit *commit, __u32 flags);

#endif
