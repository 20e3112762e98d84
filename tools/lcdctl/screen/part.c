// SPDX-License-Identifier: GPL-2.0
/* Makes a part of a screen from its group in the file, and hands its values to its painter. */

#include <err.h>

#include "part.h"

#define DASH_DOTS	4

struct settings {
	unsigned int page;
	const char *from;
	struct source_wish source;
};

/* Every part has these, beside the options of its command. */
static const struct command_option part_keys[] = {
	{ "page", "N", SETS(number, page), 1, MAX_PAGES },
	{ "command", "COMMAND", SETS(text, source.command) },
	{ "file", "FILE", SETS(text, source.file) },
	{ "from", "GROUP", SETS(text, from) },
	{ "every", "TIME", SETS(duration, source.every) },
	{ "timeout", "TIME", SETS(duration, source.timeout) },
	{ "stale-after", "TIME", SETS(duration, source.stale_after) },
	{ }
};

static const struct command *const kinds[] = {
	&text_command, &bar_command, &graph_command, &qr_command, &show_command,
};

/* The value cannot be shown. If the value stands in the file itself, the program ends. */
void painting_fail(struct painting *painting, const char *pattern, ...)
{
	g_autofree char *reason = FILLED_IN();

	if (painting->is_fixed)
		errx(EXIT_USAGE, "%s", reason);
	complain(&painting->complaint, "%s", reason);
}

static bool is_empty(const struct image *image, struct box cell)
{
	int64_t y;

	for (y = cell.y; y < cell.y + cell.height; y++)
		if (memchr(image_at(image, cell.x, y), DARK, cell.width))
			return false;
	return true;
}

/* An empty bar would read as zero, so a missing value is a row of dashes over the canvas. */
static void draw_missing(struct canvas *canvas)
{
	struct image *image = &canvas->image;
	int64_t x, y = (image->height - 1) / 2;
	struct box cell = { 0, y - y % CELL_HEIGHT, CELL_WIDTH, CELL_HEIGHT };
	uint64_t dash;

	canvas->holds_picture = false;
	if (canvas->screen->characters) {
		small_glyph('-', canvas_small_style(canvas), &dash);
		for (; cell.x < image->width; cell.x += CELL_WIDTH)
			if (is_empty(image, cell))
				small_glyph_draw(image, cell.x, cell.y, 1, dash);
	} else {
		for (x = 0; x < image->width; x += 2 * DASH_DOTS)
			image_invert_box(image, (struct box) { x, y, DASH_DOTS, 1 });
	}
	canvas_show(canvas);
}

/* @moves says whether a text may scroll and an animation play. */
void part_draw(struct screen_part *part, bool moves)
{
	struct painting *painting = &part->painting;
	bool advances = moves && part->painter->advance;

	if (!painting->has_changed && !advances)
		return;
	blame(part->place);
	if (advances && !painting->has_changed)
		part->painter->advance(painting);
	if (painting->has_changed) {
		if (part->painter->draw(painting))
			painting->complaint.stands &= !painting->is_whole;
		else
			draw_missing(&painting->canvas);
		painting->has_changed = false;
		painting->is_fresh = false;
		/* The painter has yet to say when it next moves. */
		if (advances)
			part->painter->advance(painting);
		if (painting->has_changed)
			loop_wake_at(loop_now());
	}
	blame(NULL);
}

void part_collect(struct screen_part *part)
{
	if (!part->painting.is_busy)
		return;
	blame(part->place);
	part->painter->collect(&part->painting);
	blame(NULL);
}

static void expand(struct screen_part *part)
{
	struct painting *painting = &part->painting;
	GString *text = part->spare;
	bool is_whole = template_expand(&part->template, text);

	painting->has_changed |= is_whole != painting->is_whole ||
				 !g_string_equal(text, part->text);
	part->spare = part->text;
	part->text = text;
	painting->value = text->str;
	painting->is_whole = is_whole;
}

static void take_value(void *data)
{
	struct screen_part *part = data;
	unsigned int line;

	expand(part);
	line = part->painting.is_whole ? 0 : template_absent_line(&part->template);
	if (!line && !part->painter->take)
		return;
	blame(part->place);
	if (line)
		painting_fail(&part->painting, "its value has no line %u", line);
	if (part->painter->take)
		part->painter->take(&part->painting);
	blame(NULL);
}

static const char *keys_in(const struct group *group)
{
	const char *list = "it has none";
	unsigned int i;

	for (i = 0; i < MIN(group->entries->len, 10); i++)
		list = format("%s %s%s", i ? list : "it has only",
			      ((struct entry *)group->entries->pdata[i])->key,
			      i + 1 < group->entries->len ? "," : "");
	return list;
}

static const struct command *kind_of(const struct group *group)
{
	const struct command *kind = NULL;
	struct entry *entry;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(kinds); i++) {
		entry = group_entry(group, kinds[i]->name);
		if (!entry)
			continue;
		blame(entry->place);
		if (kind)
			errx(EXIT_USAGE, "this group has %s already; give each a group of its own",
			     kind->name);
		entry->is_taken = true;
		kind = kinds[i];
	}
	blame(group->place);
	if (!kind)
		errx(EXIT_USAGE, "a part needs one of the keys text, bar, graph, qr and show; %s",
		     keys_in(group));
	return kind;
}

/* Exits with @reason if the group has @key and @applies. */
static void refuse_key_if(bool applies, const struct group *group, const char *key,
			  const char *reason)
{
	const struct entry *entry = group_entry(group, key);

	if (!applies || !entry)
		return;
	blame(entry->place);
	errx(EXIT_USAGE, "%s", reason);
}

static void blame_key(const struct group *group, const char *key)
{
	blame(group_entry(group, key) ? group_entry(group, key)->place : group->place);
}

static void prepare_wish(struct source_wish *wish, const struct group *group, const char *folder)
{
	const struct entry *entry = group_entry(group, wish->command ? "command" : "file");

	refuse_key_if(wish->command, group, "file", "a part has a command or a file, not both");
	refuse_key_if(entry && !*entry->value, group, entry ? entry->key : "", "it is empty");
	refuse_key_if(!entry, group, "timeout", "it needs a command or a file");
	refuse_key_if(!entry || (wish->command && wish->every), group, "stale-after",
		      "it is for a file, or for a command that keeps printing lines");
	wish->folder = folder;
	wish->place = entry ? entry->place : NULL;
	if (wish->file)
		wish->file = path_from(folder, wish->file);
}

static struct source_wish wish_of_earlier_part(const struct pages *pages, const struct group *group,
					       const struct settings *settings)
{
	static const char *const own_keys[] = {
		"command", "file", "every", "timeout", "stale-after",
	};
	const struct screen_part *part;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(own_keys); i++)
		refuse_key_if(true, group, own_keys[i],
			      "a part with the key from has no source of its own");
	for (i = 0; i < pages->parts->len; i++) {
		part = pages->parts->pdata[i];
		if (!strcmp(part->name, settings->from) && (part->wish.command || part->wish.file))
			return part->wish;
	}
	blame_key(group, "from");
	errx(EXIT_USAGE, "no earlier group [%s] has a command or a file", settings->from);
}

static void connect_values(struct screen_part *part, const struct group *group, const char *key,
			   GPtrArray *sources)
{
	const struct source_wish *wish = &part->wish;
	static const char unused[] = "nothing uses its value; put {} where the value belongs";
	struct template *template = &part->template;

	blame(part->place);
	*template = template_parse(group_entry(group, key)->value, sources, wish);
	refuse_key_if(!template->uses_own, group, "command", unused);
	refuse_key_if(!template->uses_own, group, "file", unused);
	refuse_key_if(!template->uses_own, group, "from", unused);
	refuse_key_if(!template->uses_every && (template->values || !part->painter->rereads), group,
		      "every", "this part has no value that it could apply to");
	refuse_key_if(template->values > 1 && part->painter->takes_one_value, group, key,
		      "it takes only one value");
	template_listen(template, take_value, part);
	if (!template->values && wish->every)
		source_listen(source_of_ticks(sources, wish->every), take_value, part);
}

/* Exits if the group has a mistake. A part with no values is drawn once, to find more mistakes. */
void part_add(struct pages *pages, const struct group *group, const char *folder)
{
	const struct command *kind = kind_of(group);
	/* Each drawing command's settings start with their place. */
	struct place_settings *place = g_malloc0(kind->settings_size);
	struct screen_part *part = g_new0(struct screen_part, 1);
	struct painting *painting = &part->painting;
	struct settings settings = { };

	if (pages->parts->len == MAX_SCREEN_PARTS)
		errx(EXIT_USAGE, "the screen has more than the limit of %d parts",
		     MAX_SCREEN_PARTS);
	group_apply(group, kind->options, place);
	group_apply(group, part_keys, &settings);
	group_refuse_rest(group, kind->options, part_keys);
	if (settings.from)
		settings.source = wish_of_earlier_part(pages, group, &settings);
	else
		prepare_wish(&settings.source, group, folder);

	*part = (struct screen_part) {
		kind->painter, { place, .folder = folder }, group_entry(group, kind->name)->place,
		group->name, settings.page, settings.source,
		.text = g_string_new(NULL), .spare = g_string_new(NULL),
	};
	g_ptr_array_add(pages->parts, part);
	connect_values(part, group, kind->name, pages->sources);
	blame_key(group, "region");
	painting->canvas = canvas_on(&pages->display->draft, place->region, place->invert);
	blame_key(group, group_entry(group, "font") ? "font" : kind->name);
	if (part->painter->open)
		part->painter->open(painting);

	expand(part);
	/* A picture with an interval is not checked now, as its file may be made later. */
	if (!part->template.values && !part->wish.every) {
		painting->is_fixed = true;
		painting->has_changed = true;
		painting->is_fresh = true;
		take_value(part);
		part_draw(part, false);
		painting->is_fixed = false;
	}
	blame(NULL);
}
