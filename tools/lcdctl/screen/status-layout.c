// SPDX-License-Identifier: GPL-2.0
/* Writes the screen file of the ready status screen, for a panel of any size. */

#include <err.h>

#include "live.h"

/* In letters: the longest IPv4 address, "raspberrypi", "12:34", "CPU 100%", "100%" and "48°C". */
#define ADDRESS_WIDTH	15
#define HOST_WIDTH	11
#define CLOCK_WIDTH	5
#define CPU_WIDTH	8
#define NUMBER_WIDTH	4

#define LARGE_GRAPH_DOTS	16000

#define HOST		"text={hostname}\nscroll=true"
#define ADDRESS		"text={address}\nscroll=true"
#define CLOCK		"text={time:%H:%M}"
#define TEMPERATURE	"text={temperature}°C"
#define RIGHT		"\nalign=right"
#define CENTRED		"\nalign=center,middle"

/* The size of a letter, and the line of a screen file that chooses its font. */
struct face {
	int letter, line;
	const char *key;
};

/* Lengths are in the units of a region: dots, or on a character module characters. */
struct sheet {
	GString *file;
	bool has_dots;
	int width, height, margin;
	struct face face;
	/* Rows are placed from @top down, and a new page starts at @first. Page 0 is on all. */
	int top, first;
	unsigned int page;
};

static const struct face cells = { 1, 1, "" }, usual = { 6, 8, "" }, tiny = { 4, 6, "size=6\n" },
			 small = { 5, 7, "size=7\n" }, medium = { 7, 13, "size=13\n" },
			 large = { 10, 20, "size=20\n" };

static void put(struct sheet *sheet, const char *name, struct box box, const char *keys,
		const char *font)
{
	g_string_append_printf(sheet->file, "\n[%s]\nregion=%d,%d,%d,%d\n%s\n%s", name,
			       sheet->margin + (int)box.x, sheet->margin + (int)box.y,
			       (int)box.width, (int)box.height, keys, font);
	if (sheet->page)
		g_string_append_printf(sheet->file, "page=%u\n", sheet->page);
}

/* Puts one line of ordinary text. */
static void put_text(struct sheet *sheet, const char *name, int x, int y, int width,
		     const char *keys)
{
	put(sheet, name, (struct box) { x, y, width, sheet->face.line }, keys, sheet->face.key);
}

/* Returns the top of a row of @height, which goes on a new page if it has to. */
static int next_row(struct sheet *sheet, int height)
{
	if (sheet->top + height > sheet->height && sheet->top > sheet->first) {
		sheet->page++;
		sheet->top = sheet->first;
	}
	sheet->top += height;
	return sheet->top - height;
}

/*
 * A line below the graph shows its extent while the history is still short. All of a graph moves
 * with each reading, so a large one takes a reading only every other second.
 */
static void put_history(struct sheet *sheet, struct box box)
{
	box.height -= sheet->has_dots;
	put(sheet, "history", box, "graph={cpu}\nmax=100",
	    box.width * box.height > LARGE_GRAPH_DOTS ? "every=2\n" : "");
	if (sheet->has_dots)
		put(sheet, "history's base",
		    (struct box) { box.x, box.y + box.height, box.width, 1 }, "bar=100", "");
}

/* Returns the width of a label of four letters, or of a number, with the space beside it. */
static int label_width(const struct sheet *sheet)
{
	return (NUMBER_WIDTH + 1) * sheet->face.letter - sheet->face.letter / 2;
}

/* The label, the bar and the percentage stand side by side, if there is room for the bar. */
static void put_meter(struct sheet *sheet, const char *label, const char *value, int top)
{
	int number = NUMBER_WIDTH * sheet->face.letter, left = label_width(sheet);
	struct box bar = {
		left, top, sheet->width - left - number - sheet->has_dots,
		sheet->face.line - sheet->face.line / 7,
	};

	put_text(sheet, format("%s's label", value), 0, top, number, format("text=%s", label));
	if (bar.width >= 2 * sheet->face.letter)
		put(sheet, format("%s's bar", value), bar, format("bar={%s}", value), "");
	put_text(sheet, value, sheet->width - number, top, number,
		 format("text={%s}%%" RIGHT, value));
}

static void put_meters(struct sheet *sheet, int gap)
{
	put_meter(sheet, "RAM", "memory", next_row(sheet, sheet->face.line));
	sheet->top += gap;
	put_meter(sheet, "Disk", "disk", next_row(sheet, sheet->face.line));
}

/* Puts the load on the left and the temperature on the right, and returns the room between. */
static struct box put_readings(struct sheet *sheet, int top, int height)
{
	int left = CPU_WIDTH * sheet->face.letter, y = top + height - sheet->face.line;
	int right = MIN(label_width(sheet), sheet->width - left);

	put_text(sheet, "cpu", 0, y, left, "text=CPU {cpu}%");
	put_text(sheet, "temperature", sheet->width - right, y, right, TEMPERATURE RIGHT);
	return (struct box) { left, top, sheet->width - left - right, height };
}

/* The host's name and its address stand to the left of the largest clock that fits. */
static void put_header(struct sheet *sheet)
{
	static const struct face clocks[] = {
		{ 20, 40, "size=40\n" }, { 10, 20, "size=20\n" }, { 9, 15, "font=9x15B\n" },
		{ 7, 14, "font=7x14B\n" }, { 6, 13, "font=6x13\n" },
	};
	int line = sheet->face.line, room = sheet->width - ADDRESS_WIDTH * sheet->face.letter, left;
	const struct face *clock = clocks;

	while (clock + 1 < clocks + ARRAY_SIZE(clocks) &&
	       (clock->line > 2 * line || CLOCK_WIDTH * clock->letter + 3 > room))
		clock++;
	left = sheet->width - CLOCK_WIDTH * clock->letter;
	put_text(sheet, "host", 0, next_row(sheet, line), left - 3, HOST);
	put_text(sheet, "address", 0, next_row(sheet, line), left - 3, ADDRESS);
	put(sheet, "clock", (struct box) { left, 0, sheet->width - left, 2 * line },
	    CLOCK "\nalign=right,middle", clock->key);
}

/* The graph lies between the two readings, each of which is below its label. */
static void put_flanked_history(struct sheet *sheet, int top, int height)
{
	int side = label_width(sheet), number = NUMBER_WIDTH * sheet->face.letter;
	int right = sheet->width - number, line = sheet->face.line;
	int y = top + (height - 2 * line - 2) / 2;

	put_text(sheet, "cpu's label", 0, y, number, "text=CPU");
	put_text(sheet, "cpu", 0, y + line + 2, number, "text={cpu}%");
	put_history(sheet, (struct box) { side, top, right - side - 1, height });
	put_text(sheet, "temperature's label", right, y, number, "text=Temp" RIGHT);
	put_text(sheet, "temperature", right, y + line + 2, number, TEMPERATURE RIGHT);
}

/* The header stays, and two pages take turns below it. */
static void lay_out_low(struct sheet *sheet)
{
	int top;

	put_header(sheet);
	sheet->first = sheet->top;
	sheet->page = 1;
	top = next_row(sheet, sheet->height - sheet->top) + 2;
	put_history(sheet, put_readings(sheet, top, sheet->height - top));
	put_meters(sheet, sheet->height - sheet->first > 2 * sheet->face.line);
}

static void lay_out_wide(struct sheet *sheet)
{
	int line = sheet->face.line, gap = line / 4, height;
	struct box middle;

	put_header(sheet);
	put(sheet, "rule", (struct box) { 0, sheet->top + gap / 2, sheet->width, 1 }, "bar=100",
	    "");
	sheet->top += gap / 2 + 1 + gap;
	height = sheet->height - sheet->top - 2 * line - 2 * gap - 1;
	if (height < 4 * line) {
		put_flanked_history(sheet, next_row(sheet, height), height);
	} else {
		middle = put_readings(sheet, next_row(sheet, line + gap), line + gap / 2);
		if (middle.width >= 11 * sheet->face.letter)
			put_text(sheet, "uptime", middle.x, middle.y + gap / 2, middle.width,
				 "text=Up {uptime}" CENTRED);
		height -= line + gap;
		put_history(sheet,
			    (struct box) { 0, next_row(sheet, height), sheet->width, height });
	}
	sheet->top += gap + 1;
	put_meters(sheet, gap);
}

/* A clock of @size stands above the name and the address, in the middle of @room. */
static void put_centred_names(struct sheet *sheet, int size, int room)
{
	int line = sheet->face.line, width = sheet->width;
	int gap = MIN((room - size - 2 * line) / 4, 3);
	const struct face *address = width >= ADDRESS_WIDTH * sheet->face.letter ? &sheet->face :
				     width >= ADDRESS_WIDTH * small.letter ? &small : &tiny;

	sheet->top = (room - size - 2 * (line + gap)) / 2;
	put(sheet, "clock", (struct box) { 0, next_row(sheet, size + gap), width, size },
	    CLOCK CENTRED, format("size=%d\n", size));
	put_text(sheet, "host", 0, next_row(sheet, line + gap), width, HOST CENTRED);
	put(sheet, "address", (struct box) { 0, next_row(sheet, line), width, line },
	    ADDRESS CENTRED, address->key);
	sheet->top = room;
}

/* The clock gets a page to itself if the usual host's name would not fit beside it. */
static void put_name_rows(struct sheet *sheet)
{
	int line = sheet->face.line, width = sheet->width, columns = width / sheet->face.letter;
	int clock = CLOCK_WIDTH * sheet->face.letter;

	if (columns > HOST_WIDTH + CLOCK_WIDTH) {
		put_text(sheet, "clock", width - clock, 0, clock, CLOCK RIGHT);
		width -= clock + sheet->face.letter;
	} else if (sheet->height / line == 2 && columns >= ADDRESS_WIDTH) {
		put(sheet, "clock", (struct box) { 0, next_row(sheet, 2 * line), width, 2 * line },
		    CLOCK CENTRED, "scale=2\n");
	} else {
		put_text(sheet, "clock", 0, next_row(sheet, line), width, CLOCK);
	}
	put_text(sheet, "host", 0, next_row(sheet, line), width, HOST);
	put_text(sheet, "address", 0, next_row(sheet, line), sheet->width, ADDRESS);
}

/* The rows follow each other, on as many pages as they need. */
static void lay_out_narrow(struct sheet *sheet)
{
	int line = sheet->face.line, gap = sheet->has_dots, width = sheet->width, top, height;
	int room = sheet->height >= 12 * line ? 6 * line : sheet->height;
	int size = MIN(MIN(room - 2 * line, 2 * width / CLOCK_WIDTH), large.line);

	sheet->page = 1;
	if (sheet->has_dots && size > line)
		put_centred_names(sheet, size, room);
	else
		put_name_rows(sheet);

	if (width < (CPU_WIDTH + NUMBER_WIDTH) * sheet->face.letter)
		put_text(sheet, "temperature", 0, next_row(sheet, line), width, TEMPERATURE);
	/* The load stays on one page with its history, unless the panel has just one row. */
	top = next_row(sheet, sheet->height < 2 * line ? line : 2 * line);
	sheet->top = top + line;
	if (width < (CPU_WIDTH + NUMBER_WIDTH) * sheet->face.letter)
		put_text(sheet, "cpu", 0, top, width, "text=CPU {cpu}%");
	else
		put_readings(sheet, top, line);

	height = sheet->height - sheet->top - 2 * line - 3 * gap;
	if (height < line)
		height = MAX(sheet->height - sheet->top, line);
	put_history(sheet, (struct box) { 0, next_row(sheet, height), width, height });
	sheet->top += 2 * gap;
	put_meters(sheet, gap && sheet->height > 2 * line);
}

/* Everything fits on one page of four rows of 20 characters. */
static void lay_out_four_rows(struct sheet *sheet)
{
	int width = sheet->width, half = width / 2, cpu = CPU_WIDTH + 1;

	put_text(sheet, "host", 0, 0, width - CLOCK_WIDTH - 1, HOST);
	put_text(sheet, "clock", width - CLOCK_WIDTH, 0, CLOCK_WIDTH, CLOCK);
	put_text(sheet, "address", 0, 1, width - NUMBER_WIDTH - 1, ADDRESS);
	put_text(sheet, "temperature", width - NUMBER_WIDTH, 1, NUMBER_WIDTH, TEMPERATURE RIGHT);
	put_text(sheet, "cpu", 0, 2, cpu, "text=CPU {cpu}%");
	put_history(sheet, (struct box) { cpu, 2, width - cpu, 1 });
	put_text(sheet, "memory", 0, 3, half, "text=RAM {memory}%");
	put_text(sheet, "disk", half, 3, width - half, "text=Disk {disk}%" RIGHT);
}

static bool has_room(const struct sheet *sheet, struct face face, int columns, int rows)
{
	return sheet->width >= columns * face.letter && sheet->height >= rows * face.line;
}

static struct sheet sheet_of_dots(const struct screen *panel)
{
	struct sheet sheet = { .has_dots = true, .width = panel->width, .height = panel->height };

	/* An OLED's picture moves against burn-in, and needs the room. */
	if (panel->bright) {
		sheet.width -= 2;
		sheet.height -= sheet.height > 4 * usual.line ? 2 : 0;
	}
	sheet.face = has_room(&sheet, large, 25, 10) ? large :
		     has_room(&sheet, medium, 25, 9) ? medium :
		     has_room(&sheet, usual, CPU_WIDTH + NUMBER_WIDTH, 1) ? usual : small;
	sheet.margin = sheet.face.line > usual.line ? sheet.face.line / 3 : 0;
	sheet.width -= 2 * sheet.margin;
	sheet.height -= 2 * sheet.margin;
	return sheet;
}

GString *status_screen_for(const struct screen *panel)
{
	struct sheet sheet = {
		.width = panel->width / CELL_WIDTH, .height = panel->height / CELL_HEIGHT,
		.face = cells,
	};

	if (!panel->characters)
		sheet = sheet_of_dots(panel);
	if (!has_room(&sheet, sheet.face, CPU_WIDTH, 1))
		errx(EXIT_USAGE, "%s is too small for the status screen; write a screen file",
		     panel->name);
	sheet.file = g_string_new(format("# The status screen for this %s.\n", panel->name));

	if (!sheet.has_dots && has_room(&sheet, cells, 20, 4))
		lay_out_four_rows(&sheet);
	else if (!sheet.has_dots || !has_room(&sheet, sheet.face, 21, 4))
		lay_out_narrow(&sheet);
	else if (has_room(&sheet, sheet.face, 21, 7))
		lay_out_wide(&sheet);
	else
		lay_out_low(&sheet);
	return sheet.file;
}
