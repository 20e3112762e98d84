/* SPDX-License-Identifier: GPL-2.0 */
/* A whole live screen: what its file says, and running it. */
#ifndef LCDCTL_LIVE_H
#define LCDCTL_LIVE_H

#include "keys.h"
#include "part.h"

/* What the command line says. All but @argv may be NULL or 0. */
struct live_request {
	const char *panel, *preview, *path, *keys;
	unsigned int page;
	char **argv;
};

struct binding {
	unsigned int code;
	const char *command, *place;
	struct child child;
	/* Steps of a knob that came while the command was running. */
	unsigned int waiting;
	bool was_started;
};

struct live {
	const struct live_request *request;
	const char *folder;
	struct pages pages;
	struct care_rules rules;
	struct keys *keys;
	/* Of struct binding, and for each code whether its key turns to the previous page. */
	GPtrArray *bindings;
	bool turns_back[KEY_CODES];
};

/* screen-file.c */
struct live *live_load(const struct live_request *request, const GString *text);

/* bindings.c */
void bindings_read(struct live *live, const struct group *group, const char *back_keys);
void bindings_press(struct live *live, const struct key_press *press);
void bindings_poll(struct live *live);

/* live.c */
void live_draw_once(struct live *live);
void live_run(struct live *live, off_t rank);

/* reload.c */
struct reload {
	struct child check;
	/* While a check is under way, it writes the file's text here. */
	int text;
	bool is_asked, is_checking;
};

GString *reload_inherited_text(off_t *rank);
bool reload_is_ready(struct reload *reload, const struct live_request *request);
void reload_now(const struct reload *reload, const struct live_request *request, off_t rank);

/* status-layout.c */
GString *status_screen_for(const struct screen *panel);

#endif
