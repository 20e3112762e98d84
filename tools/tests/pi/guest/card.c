// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "card.h"

#define POINTER(to)	((uintptr_t)(to))

static int try_ioctl(const struct card *card, unsigned long request, void *argument)
{
	return ioctl(card->fd, request, argument) ? errno : 0;
}

unsigned int card_modes(const struct card *card, struct drm_mode_modeinfo *modes)
{
	struct drm_mode_get_connector probe = { .connector_id = card->connector };
	struct drm_mode_get_connector connector = {
		.connector_id = card->connector, .modes_ptr = POINTER(modes),
		.count_modes = CARD_MAX_MODES,
	};

	/* Asking for no modes makes the kernel look for them, as programs usually do. */
	MUST_IOCTL(card->fd, DRM_IOCTL_MODE_GETCONNECTOR, &probe);
	MUST_IOCTL(card->fd, DRM_IOCTL_MODE_GETCONNECTOR, &connector);
	return connector.count_modes;
}

struct card card_open(const char *path, unsigned int mode_index)
{
	struct card card = { .fd = open(path, O_RDWR) };
	struct drm_set_client_cap atomic = { DRM_CLIENT_CAP_ATOMIC, 1 };
	struct drm_mode_modeinfo modes[CARD_MAX_MODES];
	struct drm_mode_card_res resources = {
		.crtc_id_ptr = POINTER(&card.crtc), .count_crtcs = 1,
		.connector_id_ptr = POINTER(&card.connector), .count_connectors = 1,
	};
	struct drm_mode_get_plane_res planes = { POINTER(&card.plane), 1 };

	if (card.fd < 0)
		err(1, "%s", path);
	MUST_IOCTL(card.fd, DRM_IOCTL_SET_CLIENT_CAP, &atomic);
	MUST_IOCTL(card.fd, DRM_IOCTL_MODE_GETRESOURCES, &resources);
	MUST_IOCTL(card.fd, DRM_IOCTL_MODE_GETPLANERESOURCES, &planes);
	if (mode_index >= card_modes(&card, modes))
		errx(1, "%s has no mode %u", path, mode_index);
	card.mode = modes[mode_index];
	return card;
}

/* These return 0 or an errno. */
int card_add_fb(const struct card *card, struct buffer *buffer, __u32 format, unsigned int offset)
{
	struct drm_mode_fb_cmd2 fb = {
		.width = buffer->screen.width, .height = buffer->screen.height,
		.pixel_format = format, .handles = { buffer->handle },
		.pitches = { buffer->screen.pitch }, .offsets = { offset },
	};
	int error = try_ioctl(card, DRM_IOCTL_MODE_ADDFB2, &fb);

	buffer->fb = fb.fb_id;
	return error;
}

static unsigned int bits_of(__u32 format)
{
	if (format == DRM_FORMAT_R1 || format == DRM_FORMAT_R2)
		return format == DRM_FORMAT_R1 ? 1 : 2;
	return format == DRM_FORMAT_R8 ? 8 : format == DRM_FORMAT_RGB565 ? 16 : 32;
}

struct buffer card_buffer(const struct card *card, unsigned int width, unsigned int height,
			  __u32 format, unsigned int padding, unsigned int offset)
{
	unsigned int bits = bits_of(format), pitch = (width * bits + 7) / 8 + padding;
	struct buffer buffer = { .screen = { -1, NULL, width, height, pitch, bits } };
	struct drm_mode_create_dumb dumb = {
		.width = buffer.screen.pitch + offset, .height = height, .bpp = 8,
	};
	struct drm_mode_map_dumb map = { };
	__u8 *pixels;

	MUST_IOCTL(card->fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb);
	map.handle = dumb.handle;
	MUST_IOCTL(card->fd, DRM_IOCTL_MODE_MAP_DUMB, &map);
	pixels = mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, card->fd, map.offset);
	buffer.handle = dumb.handle;
	buffer.screen.pixels = pixels + offset;
	if (pixels == MAP_FAILED || card_add_fb(card, &buffer, format, offset))
		err(1, "a framebuffer");
	return buffer;
}

int card_set(const struct card *card, const struct buffer *buffer, unsigned int x, unsigned int y)
{
	struct drm_mode_crtc crtc = {
		.set_connectors_ptr = POINTER(&card->connector), .count_connectors = 1,
		.crtc_id = card->crtc, .fb_id = buffer->fb, .x = x, .y = y,
		.mode_valid = 1, .mode = card->mode,
	};

	return try_ioctl(card, DRM_IOCTL_MODE_SETCRTC, &crtc);
}

int card_flip(const struct card *card, const struct buffer *buffer, __u64 cookie)
{
	struct drm_mode_crtc_page_flip flip = {
		card->crtc, buffer->fb, DRM_MODE_PAGE_FLIP_EVENT, 0, cookie,
	};

	return try_ioctl(card, DRM_IOCTL_MODE_PAGE_FLIP, &flip);
}

/* The type is zero if none came for two seconds. */
struct drm_event_vblank card_event(const struct card *card)
{
	struct pollfd readable = { card->fd, POLLIN };
	struct drm_event_vblank event = { };

	if (poll(&readable, 1, 2000) > 0 && read(card->fd, &event, sizeof(event)) != sizeof(event))
		err(1, "an event");
	return event;
}

__u32 card_blob(const struct card *card, const void *data, size_t size)
{
	struct drm_mode_create_blob blob = { POINTER(data), size };

	MUST_IOCTL(card->fd, DRM_IOCTL_MODE_CREATEPROPBLOB, &blob);
	return blob.blob_id;
}

void commit_add(const struct card *card, struct commit *commit, __u32 object, const char *name,
		__u64 value)
{
	__u32 ids[32], i;
	__u64 values[32];
	struct drm_mode_obj_get_properties list = { POINTER(ids), POINTER(values), 32, object };

	MUST_IOCTL(card->fd, DRM_IOCTL_MODE_OBJ_GETPROPERTIES, &list);
	for (i = 0; i < list.count_props; i++) {
		struct drm_mode_get_property property = { .prop_id = ids[i] };

		MUST_IOCTL(card->fd, DRM_IOCTL_MODE_GETPROPERTY, &property);
		if (strcmp(property.name, name))
			continue;
		commit->objects[commit->count] = object;
		commit->counts[commit->count] = 1;
		commit->properties[commit->count] = ids[i];
		commit->values[commit->count++] = value;
		return;
	}
	errx(1, "there is no property %s", name);
}

int commit_send(const struct card *card, const struct commit *commit, __u32 flags)
{
	struct drm_mode_atomic atomic = {
		flags, commit->count, POINTER(commit->objects), POINTER(commit->counts),
		POINTER(commit->properties), POINTER(commit->values),
	};

	return try_ioctl(card, DRM_IOCTL_MODE_ATOMIC, &atomic);
}
