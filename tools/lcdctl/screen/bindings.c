// SPDX-License-Identifier: GPL-2.0
/* What a key does on a live screen: it runs its command, or else it turns the page. */

#include <err.h>
#include <errno.h>
#include <sys/wait.h>
#include <unistd.h>

#include "live.h"

#define BACK_KEYS	"left,up,anticlockwise"
#define MOST_WAITING	20

static unsigned int code_of(const char *name)
{
	unsigned int code = key_named(name);

	if (!code)
		errx(EXIT_USAGE, "there is no key '%s'; name one as in enter, prog1 or clockwise",
		     name);
	return code;
}

static struct binding *binding_of(const struct live *live, unsigned int code)
{
	unsigned int i;

	for (i = 0; i < live->bindings->len; i++)
		if (((struct binding *)live->bindings->pdata[i])->code == code)
			return live->bindings->pdata[i];
	return NULL;
}

/* Takes the group's keys that start with "on-". @back_keys may be NULL. */
void bindings_read(struct live *live, const struct group *group, const char *back_keys)
{
	g_auto(GStrv) names = g_strsplit_set(back_keys ?: BACK_KEYS, ",; ", 0);
	struct binding binding;
	struct entry *entry;
	unsigned int i;

	if (back_keys)
		blame(group_entry(group, "previous-page")->place);
	for (i = 0; names[i]; i++)
		if (*names[i])
			live->turns_back[code_of(names[i])] = true;

	live->bindings = g_ptr_array_new();
	for (i = 0; i < group->entries->len; i++) {
		entry = group->entries->pdata[i];
		if (!g_str_has_prefix(entry->key, "on-"))
			continue;
		entry->is_taken = true;
		blame(entry->place);
		binding = (struct binding) { code_of(entry->key + 3), entry->value, entry->place };
		if (binding_of(live, binding.code))
			errx(EXIT_USAGE, "this key has a command already");
		g_ptr_array_add(live->bindings, g_memdup2(&binding, sizeof(binding)));
	}
}

/* A key that is held down, or pressed again too soon, runs its command only once. */
void bindings_press(struct live *live, const struct key_press *press)
{
	struct binding *binding = binding_of(live, press->code);

	if (press->is_repeat)
		return;
	if (!binding)
		pages_turn_by_key(&live->pages, live->turns_back[press->code] ? -1 : 1);
	else if (press->code >= KNOB_CLOCKWISE)
		binding->waiting = MIN(binding->waiting + 1, MOST_WAITING);
	else
		binding->waiting = !binding->child.pid;
}

/* A command may outlive the screen, since it may be the very one that stops it. */
static void run_binding(struct binding *binding, const char *folder)
{
	blame(binding->place);
	if (binding->was_started && binding->child.status)
		warnx("it failed with status %d", WIFEXITED(binding->child.status) ?
		      WEXITSTATUS(binding->child.status) : 128 + WTERMSIG(binding->child.status));
	binding->was_started = false;
	if (binding->waiting) {
		binding->waiting--;
		binding->was_started = child_run_command(&binding->child, binding->command, folder,
							 STDERR_FILENO, NULL);
		if (!binding->was_started)
			warn("it cannot be started");
	}
	blame(NULL);
}

void bindings_poll(struct live *live)
{
	struct binding *binding;
	unsigned int i;

	for (i = 0; i < live->bindings->len; i++) {
		binding = live->bindings->pdata[i];
		if (!binding->child.pid && (binding->was_started || binding->waiting))
			run_binding(binding, live->folder);
	}
}
