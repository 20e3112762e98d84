/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>

#include "../modules/common/description.h"
#include "draw/image.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define EXIT_USAGE		2
#define MAX_PANELS		16

/* A node of the live device tree, and what the kernel has made of it. */
struct panel {
	const struct lcd_module *module;
	char *name, *node;
	/* NULL if there is none. */
	char *device;
	/* Negative until the driver has bound. */
	int card, fb;
};

struct gpio {
	char *controller;
	unsigned int line;
	/* The list that names it, such as "data-gpios". */
	const char *property;
};

/* files.c: each takes a format for the path */
#define FORMAT(string, first)	__attribute__((format(printf, string, first)))

/* For functions whose last named parameter is "pattern". */
#define FILLED_IN() ({				\
	va_list args;				\
	char *expanded;				\
						\
	va_start(args, pattern);		\
	expanded = vformat(pattern, args);	\
	va_end(args);				\
	expanded;				\
})

char *vformat(const char *pattern, va_list args) FORMAT(1, 0);
char *format(const char *pattern, ...) FORMAT(1, 2);
bool exists(const char *pattern, ...) FORMAT(1, 2);
char *read_line(const char *pattern, ...) FORMAT(1, 2);
char *first_match(const char *pattern, ...) FORMAT(1, 2);
int open_device(const char *pattern, ...) FORMAT(1, 2);
char *path_from(const char *folder, const char *path);
bool is_plain_file(const char *path);
char *line_containing(const char *path, const char *text);

/* live-tree.c */
#define TREE		"/sys/firmware/devicetree/base"
#define TREE_MAX_CELLS	64
char **tree_nodes(void);
char *tree_node_of(uint32_t phandle);
unsigned int tree_find_panels(struct panel *panels);
size_t tree_cells(const char *node, const char *property, uint32_t *cells);
bool tree_has_string(const char *node, const char *property, const char *wanted);
bool tree_is_enabled(const char *node);
unsigned int tree_number(const char *node, const char *property, unsigned int absent);
bool tree_flag(const char *node, const char *property);
bool tree_gpio(const char *node, const char *property, unsigned int index, struct gpio *gpio);
struct gpio *tree_gpios(const char *node);
char *tree_link(const char *node, const char *property);

/* pins.c */
bool pin_find_gpio(const struct panel *panel, const struct module_pin *pin, struct gpio *gpio);
bool gpio_is_on_expander(const struct gpio *gpio);

/* gpio-users.c */
char *gpio_holder(const struct gpio *gpio);
const char *gpio_function(const struct gpio *gpio, const char *owner);

/* panels.c */
unsigned int panels_find(struct panel *panels, const char *wanted);
struct panel panel_choose(const char *wanted);
const char *panel_fact_text(const struct panel *panel, const char *name);
unsigned int panel_fact(const struct panel *panel, const char *name);
bool panel_is_characters(const struct panel *panel);
bool panel_is_on_i2c(const struct panel *panel);
const struct lcd_board *panel_board(const struct panel *panel);
bool panel_is_blanked(const struct panel *panel);
bool panel_is_failing(const struct panel *panel);
bool panel_is_taken(const struct panel *panel);
void panel_must_be_free(const struct panel *panel);
char *panel_connector(const struct panel *panel);
int panel_open_fb(const struct panel *panel);
int panel_open_controls(const struct panel *panel);
char *panel_text_device(const struct panel *panel);

/* panel-light.c */
struct light {
	const struct panel *panel;
	/* Its folder in sysfs, and its highest level. */
	const char *folder;
	long most;
};

#define NO_LIGHT	"%s has no backlight; add pin_backlight=12 or pwm_backlight to its overlay"
struct light light_of(const struct panel *panel);
long light_level(const struct light *light);
bool light_set(const struct light *light, long level);

/* backpacks.c */
#define NO_PIN	UINT_MAX

struct backpack_pin {
	const char *signal, *parameter;
	unsigned int number, usual;
};

bool panel_has_backpack(const struct panel *panel);
const struct backpack_pin *backpack_pins(const struct panel *panel);
bool backpack_is_mcp23008(const struct panel *panel);

/* i2c-search.c */
bool i2c_is_oleds_address(unsigned int address);
const char *i2c_search(const struct panel *panel);

/* holders.c */
struct holders {
	/* NULL if none can be seen. */
	const char *names;
	bool desktop;
};

struct holders holders_of(const struct panel *panel);
const char *holders_describe(const struct holders *holders);

/* kernels.c */
const char *kernel_running(void);
const char *kernel_flavour(const char *release);
const char *kernel_of_next_boot(void);
bool kernel_has_driver(const char *release, const char *chip);

/* boot-loader.c */
bool boot_loader_powers_off(void);

/* fbcon.c */
bool console_is_on(const struct panel *panel);
bool console_is_muted(const struct panel *panel);
bool console_overdrew(const struct panel *panel);
void console_mute(const struct panel *panel);
void console_unmute(const struct panel *panel);
void console_bind(bool bound);
void console_move(int fb);

/* console-font.c */
const char *console_font_for(const struct panel *panel, const char *asked);
const char *console_font_fault(const struct panel *panel);
void console_font_set(const char *name);

/* parse.c */
/* Each field is an enum place plus one, or 0 to leave the choice to the command. */
struct alignment_wish {
	unsigned int across, down;
};

const char *module_names(void);
unsigned int parse_number(const char *name, const char *text, unsigned int least,
			  unsigned int most);
unsigned int parse_word(const char *name, const char *text, const char *const *words);
bool parse_switch(const char *name, const char *text);
struct box parse_region(const char *name, const char *text);
struct alignment_wish parse_alignment(const char *name, const char *text);
struct alignment alignment_or(struct alignment_wish wish, enum place otherwise);
const char *read_decimal(const char *text, double *number);
char *without_wrapping(char *text);

#endif
