// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the input devices that were named or are the panel's own, and takes them, so that their
 * keys no longer type into the console. sysfs tells their names, so no other device is opened.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

#include "keys.h"

#define RETRY_PERIOD	(200 * MILLISECOND)
#define KEYBOARD	"is a keyboard, and lcdctl never takes one"

/* Each is given a device's folder in sysfs. */
typedef void device_visitor(const char *folder, const char *name, void *data);

static void visit_devices(device_visitor *visit, void *data)
{
	glob_t found = { };
	size_t i;

	glob("/sys/class/input/event*", 0, NULL, &found);
	for (i = 0; i < found.gl_pathc; i++) {
		g_autofree char *name = read_line("%s/device/name", found.gl_pathv[i]);

		visit(found.gl_pathv[i], name ?: "", data);
	}
	globfree(&found);
}

/* The last word of the bitmap holds the lowest codes. A device that has Q to P can type. */
static bool is_keyboard(const char *folder)
{
	g_autofree char *bitmap = read_line("%s/device/capabilities/key", folder);
	const char *word = strrchr(bitmap ?: "", ' ') ?: bitmap ?: "";
	uint64_t letters = (UINT64_C(2) << KEY_P) - (UINT64_C(1) << KEY_Q);

	return (strtoull(word, NULL, 16) & letters) == letters;
}

static bool answers_to(const char *folder, const char *name, const char *wanted)
{
	g_autofree char *path = *wanted == '/' ? realpath(wanted, NULL) : NULL;

	if (path)
		return g_str_has_prefix(path, "/dev/input/") &&
		       !strcmp(basename(path), basename(folder));
	return !strcmp(name, wanted) || !strcmp(basename(folder), wanted);
}

static bool answers_to_any(const char *folder, const char *name, char *const *list)
{
	while (*list && !answers_to(folder, name, *list))
		list++;
	return *list;
}

static void offer(const char *folder, const char *name, void *list)
{
	if (!is_keyboard(folder))
		g_string_append_printf(list, "%s'%s'", ((GString *)list)->len ? ", " : "", name);
}

/* Returns the end of a message that lists the devices that could be named. */
char *keys_on_offer(void)
{
	GString *list = g_string_new(NULL);

	visit_devices(offer, list);
	g_string_prepend(list, list->len ? "the input devices are " : "Linux knows of no buttons");
	return g_string_free(list, false);
}

static void refuse_keyboard(const char *folder, const char *name, void *data)
{
	const struct keys *keys = data;

	if (answers_to_any(folder, name, keys->named) && is_keyboard(folder))
		errx(EXIT_USAGE, "'%s' " KEYBOARD, name);
}

static void close_device(void *data)
{
	struct key_device *device = data;

	close(libevdev_get_fd(device->evdev));
	libevdev_free(device->evdev);
	g_free(device->path);
	g_free(device);
}

/* @names is NULL, or has commas between them. Exits if one is a keyboard, but takes none yet. */
struct keys *keys_new(const struct screen *panel, const char *names)
{
	g_auto(GStrv) all = g_strsplit(names ?: "", ",", 0);
	struct keys *keys = g_new0(struct keys, 1);
	unsigned int count = 0, i;

	keys->named = g_new0(char *, g_strv_length(all) + 1);
	for (i = 0; all[i]; i++)
		if (!strcmp(g_strstrip(all[i]), "-"))
			keys->typed = g_string_new(NULL);
		else if (*all[i])
			keys->named[count++] = g_strdup(all[i]);
	if (!panel->preview) {
		keys->own[0] = format("%s-keys", panel->name);
		if (panel_board(&panel->panel))
			keys->own[1] = format("%s-keys", panel_board(&panel->panel)->name);
	}
	keys->devices = g_ptr_array_new_with_free_func(close_device);
	keys->presses = g_array_new(false, false, sizeof(struct key_press));
	keys->arrivals = -1;
	visit_devices(refuse_keyboard, keys);
	return keys;
}

static bool has_device(const struct keys *keys, const char *path)
{
	unsigned int i;

	for (i = 0; i < keys->devices->len; i++)
		if (!strcmp(((struct key_device *)keys->devices->pdata[i])->path, path))
			return true;
	return false;
}

static void note_fault(struct keys *keys, const char *name, int error)
{
	g_free(keys->fault);
	if (error == EBUSY)
		keys->retry_at = loop_now() + RETRY_PERIOD;
	keys->fault = format("cannot take the keys of '%s': %s", name,
			     error == EBUSY ? "another program has them" :
			     error == EACCES ? "permission denied; join the group input" :
			     error ? strerror(error) : "it " KEYBOARD);
}

static void take_if_wanted(const char *folder, const char *name, void *data)
{
	g_autofree char *path = format("/dev/input/%s", basename(folder));
	struct key_device *device;
	struct keys *keys = data;
	struct libevdev *evdev = NULL;
	int fd, error;

	if (has_device(keys, path) ||
	    !(answers_to_any(folder, name, keys->named) || answers_to_any(folder, name, keys->own)))
		return;
	if (is_keyboard(folder)) {
		note_fault(keys, name, 0);
		return;
	}
	fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	error = fd < 0 ? -errno : libevdev_new_from_fd(fd, &evdev) ?:
				  libevdev_grab(evdev, LIBEVDEV_GRAB);
	if (error) {
		note_fault(keys, name, -error);
		libevdev_free(evdev);
		close(fd);
		return;
	}
	device = g_new0(struct key_device, 1);
	device->evdev = evdev;
	device->path = g_steal_pointer(&path);
	key_device_note_axes(device);
	g_ptr_array_add(keys->devices, device);
}

struct search {
	const char *wanted;
	bool found;
};

static void match(const char *folder, const char *name, void *data)
{
	struct search *search = data;

	search->found |= answers_to(folder, name, search->wanted);
}

/* udev sets a new device's rights a moment after it appears, and /dev/input may itself be new. */
static void watch_arrivals(struct keys *keys)
{
	char events[4096];

	if (keys->arrivals < 0)
		keys->arrivals = inotify_init1(IN_CLOEXEC | IN_NONBLOCK);
	while (read(keys->arrivals, events, sizeof(events)) > 0)
		;
	if (inotify_add_watch(keys->arrivals, "/dev/input", IN_CREATE | IN_ATTRIB) < 0)
		inotify_add_watch(keys->arrivals, "/dev", IN_CREATE);
	inotify_add_watch(keys->arrivals, "/dev/input/by-path", IN_CREATE | IN_MOVED_TO);
	inotify_add_watch(keys->arrivals, "/dev/input/by-id", IN_CREATE | IN_MOVED_TO);
}

static void take_devices(struct keys *keys)
{
	char **name;

	watch_arrivals(keys);
	g_clear_pointer(&keys->fault, g_free);
	keys->retry_at = 0;
	visit_devices(take_if_wanted, keys);
	for (name = keys->named; *name && !keys->fault; name++) {
		struct search search = { *name };
		g_autofree char *others = NULL;

		visit_devices(match, &search);
		others = search.found ? NULL : keys_on_offer();
		if (others)
			keys->fault = format("there is no input device '%s'; %s", *name, others);
	}
}

static void read_devices(struct keys *keys)
{
	struct key_device *device;
	unsigned int i = keys->devices->len;

	while (i--) {
		device = keys->devices->pdata[i];
		if (loop_is_ready(libevdev_get_fd(device->evdev)) &&
		    !key_device_read(device, keys->presses))
			g_ptr_array_remove_index(keys->devices, i);
		else
			loop_watch(libevdev_get_fd(device->evdev));
	}
}

/* Puts the presses since the last turn in keys->presses. Keys that are not @wanted are let go. */
void keys_poll(struct keys *keys, bool wanted)
{
	g_array_set_size(keys->presses, 0);
	if (keys->typed)
		keys_read_typed(keys);
	if (keys->typed)
		loop_watch(STDIN_FILENO);
	if (!wanted || (!*keys->named && !*keys->own)) {
		g_ptr_array_set_size(keys->devices, 0);
		keys->are_taken = false;
		return;
	}

	read_devices(keys);
	if (!keys->are_taken || loop_is_ready(keys->arrivals) ||
	    (keys->retry_at && loop_has_reached(keys->retry_at))) {
		take_devices(keys);
		/* A new device is watched from the next turn on. */
		loop_wake_at(loop_now());
	}
	keys->are_taken = true;
	loop_watch(keys->arrivals);
	if (keys->retry_at)
		loop_wake_at(keys->retry_at);
}
