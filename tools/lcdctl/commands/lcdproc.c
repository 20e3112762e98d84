// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl lcdproc: runs LCDproc's server with its own hd44780 driver, which believes that a
 * pipe is a module on a serial port. What that sends is drawn as lcdctl draws anything.
 */

#include <err.h>
#include <fcntl.h>
#include <glib.h>
#include <poll.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../draw/canvas.h"
#include "command.h"

#define SERVER		"/usr/sbin/LCDd"
/* The server draws eight times a second, and this long a pause ends a screen. */
#define PAUSE_MS	30

/* In the protocol that LCDproc calls "pertelian", this comes before each instruction. */
#define INSTRUCTION	0xfe
#define CLEAR_SCREEN	0x01
#define LIGHT_OFF	0x02
#define LIGHT_ON	0x03
#define ENTRY_MODE	0x06
#define GLYPH_ADDRESS	0x40
#define CELL_ADDRESS	0x80

#define RIGHT_ARROW	0x1a
#define LEFT_ARROW	0x1b

struct serial_module {
	struct canvas canvas;
	/* By the instruction that sets their address. The rows follow each other. */
	uint8_t memory[UINT8_MAX + 1], address;
	uint8_t last_instruction;
	bool instruction_due;
	int light;
};

static pid_t server;

static void pass_signal_on(int number)
{
	kill(server, number);
}

static void instruct(struct serial_module *module, uint8_t instruction)
{
	/* At the start it also stands for "home". */
	bool off = instruction == LIGHT_OFF && module->last_instruction != ENTRY_MODE;

	if (instruction >= GLYPH_ADDRESS)
		module->address = instruction;
	else if (instruction == CLEAR_SCREEN)
		memset(module->memory + CELL_ADDRESS, ' ', MONOLCD_MAX_CELLS);
	else if (module->light >= 0 && (off || instruction == LIGHT_ON))
		dprintf(module->light, "\033[L%c", off ? '-' : '+');
	module->last_instruction = instruction;
}

static void receive(struct serial_module *module, uint8_t byte)
{
	if (module->instruction_due)
		instruct(module, byte);
	else if (byte != INSTRUCTION)
		module->memory[module->address++] = byte;
	module->instruction_due = !module->instruction_due && byte == INSTRUCTION;
}

/* Text is in Latin-1. */
static uint64_t dots_of(const struct serial_module *module, uint8_t code, enum small_style style)
{
	uint64_t dots;

	if (code >= MONOLCD_SLOTS) {
		small_glyph(code == RIGHT_ARROW ? L'→' : code == LEFT_ARROW ? L'←' : code,
			    style, &dots);
		return dots;
	}
	memcpy(&dots, module->memory + GLYPH_ADDRESS + code * CELL_HEIGHT, sizeof(dots));
	return (GUINT64_FROM_LE(dots) & MONOLCD_ALL_DOTS) << 1;
}

static void draw_cells(const struct serial_module *module, struct image *image,
		       enum small_style style)
{
	const uint8_t *code = module->memory + CELL_ADDRESS;
	unsigned int x, y;

	image_fill(image, image_box(image), CLEAR);
	for (y = 0; y < image->height; y += CELL_HEIGHT)
		for (x = 0; x < image->width; x += CELL_WIDTH)
			small_glyph_draw(image, x, y, 1, dots_of(module, *code++, style));
}

static void follow_server(struct serial_module *module, int from)
{
	struct canvas *canvas = &module->canvas;
	uint8_t bytes[4096];
	ssize_t size, i;

	while ((size = read(from, bytes, sizeof(bytes))) > 0) {
		for (i = 0; i < size; i++)
			receive(module, bytes[i]);
		if (poll(&(struct pollfd) { from, POLLIN }, 1, PAUSE_MS) > 0 &&
		    poll(&(struct pollfd) { from }, 1, 0) <= 0)
			continue;
		draw_cells(module, &canvas->image, canvas_small_style(canvas));
		draw_cells(module, &canvas->plain, SMALL_CELLS_PLAIN);
		canvas_show(canvas);
	}
}

/* Of two values for a key the server takes the first, so ours come before the user's. */
static int make_configuration(const struct screen *screen, int port, const char *users_file)
{
	char *driver = first_match("/usr/lib/*/lcdproc/hd44780.so") ?:
		       first_match("/usr/local/lib/lcdproc/hd44780.so"), *users = NULL;
	unsigned int columns = screen->width / CELL_WIDTH;
	int fd = memfd_create("LCDd.conf", 0);
	GError *error = NULL;

	if (!driver)
		errx(1, "LCDproc's hd44780 driver is missing; install lcdproc-extra-drivers");
	if (users_file && !g_file_get_contents(users_file, &users, NULL, &error))
		errx(1, "%s", error->message);

	*basename(driver) = 0;
	if (dprintf(fd, "[server]\nDriverPath=%s\n", driver) < 0 ||
	    dprintf(fd, "[hd44780]\nConnectionType=pertelian\n") < 0 ||
	    dprintf(fd, "Device=/proc/self/fd/%d\nSize=%ux%u\nExtendedMode=yes\nLineAddress=%u\n",
		    port, columns, screen->height / CELL_HEIGHT, columns) < 0 ||
	    dprintf(fd, "CharMap=none\nBacklight=yes\nKeypad=no\n%s\n", users ?: "") < 0)
		err(1, "cannot make the server's configuration");
	return fd;
}

/*
 * In the child: the kernel ends it when the pipe closes, and so when we end, even by SIGKILL.
 * PR_SET_PDEATHSIG would not outlast the change of user that the server makes under root.
 */
static void hang_from(int lifeline)
{
	if (fcntl(lifeline, F_SETFD, 0) || fcntl(lifeline, F_SETOWN, getpid()) ||
	    fcntl(lifeline, F_SETSIG, SIGTERM) || fcntl(lifeline, F_SETFL, O_ASYNC))
		err(1, "cannot tie LCDd to lcdctl");
}

static void start_server(int configuration)
{
	const char *path = format("/proc/self/fd/%d", configuration);
	int lifeline[2];

	server = pipe2(lifeline, O_CLOEXEC) ?: fork();
	if (server < 0)
		err(1, "cannot start LCDd");
	if (!server) {
		hang_from(lifeline[0]);
		/* An ordinary user's path lacks it. */
		execlp(exists(SERVER) ? SERVER : "LCDd", "LCDd", "-f", "-d", "hd44780", "-c", path,
		       NULL);
		err(1, "cannot start LCDd");
	}
	signal(SIGINT, pass_signal_on);
	signal(SIGTERM, pass_signal_on);
	signal(SIGHUP, pass_signal_on);
}

static int run_lcdproc(const struct invocation *call)
{
	struct serial_module module = { open_place(call, &(struct place_settings) { }) };
	const struct screen *screen = module.canvas.screen;
	int port[2], status;

	if (!screen->characters ||
	    screen->width * screen->height > MONOLCD_MAX_CELLS * CELL_WIDTH * CELL_HEIGHT)
		errx(EXIT_USAGE, "%s is no character module of up to 80 characters; %s",
		     screen->name, "use LCDproc's curses driver");
	if (pipe(port) || fcntl(port[0], F_SETFD, FD_CLOEXEC))
		err(1, "cannot make a pipe");

	panel_must_be_free(&screen->panel);
	module.canvas.plain = image_new(screen->width, screen->height);
	module.light = open(panel_text_device(&screen->panel) ?: "", O_WRONLY | O_CLOEXEC);
	instruct(&module, CLEAR_SCREEN);
	start_server(make_configuration(screen, port[1], call->arguments[0]));
	close(port[1]);

	follow_server(&module, port[0]);
	waitpid(server, &status, 0);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}

const struct command lcdproc_command = {
	"lcdproc", "[FILE]", "run LCDproc's server on a character module", run_lcdproc, 0, 1,
	.details =
		"The size and the driver are set for the server. FILE may have other settings.\n",
};
