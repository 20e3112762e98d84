// SPDX-License-Identifier: GPL-2.0
/* Runs a live screen: each turn goes from the keys and the sources to the panel. */

#include "live.h"

/* The first picture waits this long for its values, so that it does not flash dashes. */
#define FIRST_WAIT	(400 * MILLISECOND)
/* Another program's picture stays this long, so that a message can be read. */
#define COURTESY	(2 * SECOND)

static void poll_sources(const struct pages *pages)
{
	unsigned int i;

	for (i = 0; i < pages->sources->len; i++)
		source_poll(pages->sources->pdata[i]);
	for (i = 0; i < pages->parts->len; i++)
		part_collect(pages->parts->pdata[i]);
}

static void show_first_page(struct live *live)
{
	unsigned int page = live->request->page ?: 1;

	while (!pages_include(&live->pages, page))
		page++;
	pages_show(&live->pages, page);
}

void live_draw_once(struct live *live)
{
	struct pages *pages = &live->pages;
	unsigned int i;

	loop_start();
	show_first_page(live);
	for (i = 0; i < pages->parts->len; i++)
		((struct screen_part *)pages->parts->pdata[i])->painting.is_final = true;
	for (i = 0; i < pages->sources->len; i++)
		((struct source *)pages->sources->pdata[i])->answers_once = true;

	poll_sources(pages);
	while (pages_are_waiting(pages)) {
		if (loop_wait() == LOOP_STOP)
			loop_end_by_signal();
		poll_sources(pages);
	}
	pages_draw(pages, false);
	display_send_once(pages->display);
}

static void poll_keys(struct live *live, struct care *care, struct complaint *complaint)
{
	const GArray *presses = live->keys->presses;
	unsigned int i;

	keys_poll(live->keys, !care->display->custody.is_outranked);
	/* A device is busy for a moment while a screen that started earlier lets it go. */
	if (live->keys->fault && loop_has_reached(care->started + 2 * SECOND))
		complain(complaint, "%s", live->keys->fault);
	else if (live->keys->fault)
		loop_wake_at(care->started + 2 * SECOND);
	complaint->stands &= !!live->keys->fault;

	for (i = 0; i < presses->len; i++)
		if (!care_touch(care))
			bindings_press(live, &g_array_index(presses, struct key_press, i));
	if (presses->len)
		care_poll(care);
	bindings_poll(live);
}

/* Returns when a signal stops it. */
void live_run(struct live *live, off_t rank)
{
	struct pages *pages = &live->pages;
	enum loop_news news = LOOP_GO_ON;
	struct complaint of_keys = { };
	struct reload reload = { };
	struct care care;

	loop_start();
	care_start(&care, pages->display, &live->rules, rank);
	pages->display->custody.courtesy = COURTESY;
	show_first_page(live);
	for (; news != LOOP_STOP; news = loop_wait()) {
		reload.is_asked |= news == LOOP_RELOAD;
		if (reload_is_ready(&reload, live->request)) {
			care_end(&care);
			reload_now(&reload, live->request, pages->display->custody.rank);
		}
		care_poll(&care);
		poll_keys(live, &care, &of_keys);
		poll_sources(pages);
		if (!loop_has_reached(care.started + FIRST_WAIT) && pages_are_waiting(pages)) {
			loop_wake_at(care.started + FIRST_WAIT);
			continue;
		}
		pages_draw(pages, care_is_watched(&care));
		display_send(pages->display);
	}
	care_end(&care);
}
