/* SPDX-License-Identifier: GPL-2.0 */
/* Stand-ins for the DRM types that mainline's conversion touches, for user space. */

#define DRM_FORMAT_MAX_PLANES		4
#define DRM_FORMAT_XRGB8888		1
#define le32_to_cpu(value)		(value)
#define drm_WARN_ON(device, is)		((void)(device), (is))
#define drm_WARN_ONCE(device, is, text)	((void)(device))

struct drm_device {
	int unused;
};

struct iosys_map {
	void *vaddr;
};

struct drm_rect {
	int x1, y1, x2, y2;
};

struct drm_format_info {
	u32 format;
	u8 cpp[DRM_FORMAT_MAX_PLANES];
};

struct drm_framebuffer {
	struct drm_device *dev;
	const struct drm_format_info *format;
	unsigned int pitches[DRM_FORMAT_MAX_PLANES];
};

struct drm_format_conv_state {
	u32 line[1024];
};

#define drm_format_conv_state_reserve(state, size, flags)	((state)->line)

static inline int drm_rect_width(const struct drm_rect *rect)
{
	return rect->x2 - rect->x1;
}

static inline int drm_rect_height(const struct drm_rect *rect)
{
	return rect->y2 - rect->y1;
}
