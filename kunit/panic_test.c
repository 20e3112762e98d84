// SPDX-License-Identifier: GPL-2.0
/* The panic screen: its layout, and its way to a chip in any state. */

#include "rig.h"

#define SMALL	" glass=48x16"
#define REASON	"Attempted to kill init! exitcode=0x00000100"

static const char *const log_lines[] = {
	"The newest line is also the longest one", "tab\there, caf\xc3\xa9", "", "oldest",
};

static bool panic_with(struct rig *rig, const char *reason)
{
	struct monolcd_panic_screen screen;
	unsigned int line = 0;
	bool reached;

	/* The driver waits instead of asking, as it does for a write-only module. */
	rig->chip->module.needs_status = false;
	rig_set_atomic(rig, true);
	reached = monolcd_panic_begin(rig->panel, &rig->clock, &screen, reason);
	if (reached) {
		while (line < ARRAY_SIZE(log_lines) &&
		       monolcd_panic_screen_prepend(&screen, log_lines[line]))
			line++;
		monolcd_panic_send(rig->panel, &screen);
	}
	rig_set_atomic(rig, false);
	return reached;
}

static void expect_text(struct rig *rig, const char *expected)
{
	static char text[SIM_TEXT_BYTES];

	sim_read_text(rig->chip, rig->picture.rotation, text);
	KUNIT_EXPECT_FALSE_MSG(rig->test, strcmp(text, expected), "%s:\n%s", rig->words, text);
	KUNIT_EXPECT_EQ_MSG(rig->test, rig->chip->timing_faults + rig->contentions, 0, "%s: %s",
			    rig->words, rig->chip->first_fault);
}

#define AT_21X8	"Panic: Attempted to\nkill init!\nexitcode=0x00000100\n\noldest\n" \
		"tab here, caf??\nThe newest line is al\nso the longest one\n"

static const struct layout {
	const char *rig, *reason, *text;
} layouts[] = {
	{ "samsung,ks0108 6800", REASON, AT_21X8 },
	{ "sitronix,st7565 6800 rotation=180 monolcd,dither monolcd,threshold=255", REASON,
	  AT_21X8 },
	{ "epson,s1d13700 8080 epson,shades=4 monolcd,width=64 monolcd,height=128 rotation=90",
	  REASON, AT_21X8 },
	{ "toshiba,t6963c 8080 monolcd,width=64 monolcd,height=126 rotation=270", REASON, AT_21X8 },
	{ "sitronix,st7565 8080 monolcd,width=100", "Oops",
	  "Panic: Oops\n\n\noldest\ntab here, caf??\n"
	  "The newest line\nis also the long\nest one\n" },
	{ "sitronix,st7565 8080 monolcd,width=8 monolcd,height=8", REASON, "P\n" },
	{ "powertip,pc2402 nibbles", "Oops", "Panic: Oops\nThe newest line is also\n" },
	{ "powertip,pc2402 nibbles monolcd,invert", "sysrq triggered crash",
	  "Panic: sysrq triggered\ncrash | The newest line\n" },
	{ "powertip,pc2402 nibbles hit,rom=a02", "!#$%&()*+,-./:;",
	  "Panic: !#$%&()*+,-./:;\nThe newest line is also\n" },
	{ "powertip,pc2402 nibbles display-width-chars=16 display-height-chars=1", "Oops",
	  "Panic: Oops\n" },
	{ "powertip,pc2402 6800", REASON,
	  "Panic: Attempted to kill\ninit! exitcode=0x0000010\n" },
	{ "powertip,pc2402 nibbles display-width-chars=20 display-height-chars=4", REASON,
	  "Panic: Attempted to\nkill init! exitcode=\n"
	  "The newest line is a\nlso the longest one\n" },
};

KUNIT_ARRAY_PARAM_DESC(layout, layouts, rig);

static void reason_and_log_are_legible(struct kunit *test)
{
	const struct layout *layout = test->param_value;
	struct rig *rig = rig_create(test, layout->rig);

	/* In the mode of a console, and with the lock held by a client that will never run. */
	rig_set_mode(rig, 0);
	monolcd_ask_power(rig->panel, true);
	rig_update(rig);
	monolcd_draw_begin(rig->panel, 0);
	KUNIT_EXPECT_TRUE(test, panic_with(rig, layout->reason));
	monolcd_draw_end(rig->panel);

	expect_text(rig, layout->text);
	KUNIT_EXPECT_EQ(test, rig->chip->rule_faults + rig->chip->noisy_views, 0);
}

static const char *const wirings[] = {
	"each:parallel -reset-gpios" SMALL,
	"toshiba,t6963c 8080" SMALL,
	"toshiba,t6963c 8080 rd-gpios=!14 toshiba,status-reads" SMALL,
	"epson,s1d13700 6800 +posted" SMALL,
	"epson,s1d13700 8080 epson,staggered-select" SMALL,
	"powertip,pc2402 6800 display-width-chars=8",
	"powertip,pc2402 nibbles display-width-chars=21 display-height-chars=4 enable-gpios=9,11",
};

RIG_PARAMS(wiring, wirings);

static void panic_now(struct rig *rig)
{
	KUNIT_EXPECT_TRUE(rig->test, panic_with(rig, "Now"));
}

/* Before and after each of the first pin writes of a frame, and of a set-up. */
static void panic_may_strike_at_any_pin_write(struct kunit *test)
{
	static char expected[SIM_TEXT_BYTES];
	struct rig *rig = rig_showing(test, rig_param(test));
	unsigned int moment;

	panic_now(rig);
	sim_read_text(rig->chip, 0, expected);
	KUNIT_ASSERT_TRUE(test, strstr(expected, "Panic:") && strstr(expected, "Now"));

	for (moment = 0; moment < 400; moment += rig_stride(23)) {
		rig_unbind(rig);
		rig->stopped = false;
		rig_probe(rig);
		monolcd_ask_power(rig->panel, true);
		rig_update(rig);

		rig_paint_noise(rig, &(struct monolcd_rect) { 0, 0, rig->width, rig->height });
		rig_draw(rig, NULL);
		if (moment >= 200)
			monolcd_ask_set_up(rig->panel);
		rig->interrupt = panic_now;
		rig->interrupt_after = moment % 200;
		monolcd_update(rig->panel, false);
		KUNIT_ASSERT_TRUE(test, rig->stopped);
		expect_text(rig, expected);
	}
}

static void blanked_panel_wakes(struct kunit *test)
{
	struct rig *rig = rig_showing(test, "epson,s1d13700 8080" SMALL);

	monolcd_ask_power(rig->panel, false);
	rig_update(rig);
	panic_now(rig);
	expect_text(rig, "Panic:\nNow\n");
}

static const char *const out_of_reach[] = {
	"sitronix,st7565 spi" SMALL,
	"samsung,ks0108 6800 +sleeps",
	"sitronix,st7565 8080 +supply" SMALL,
};

RIG_PARAMS(out_of_reach, out_of_reach);

static void panel_that_needs_sleep_is_left_alone(struct kunit *test)
{
	struct rig *rig = rig_showing(test, rig_param(test));
	unsigned long pin_changes;

	monolcd_ask_power(rig->panel, !rig->node.supply);
	rig_update(rig);
	pin_changes = rig->chip->pin_changes;
	KUNIT_EXPECT_FALSE(test, panic_with(rig, REASON));
	KUNIT_EXPECT_EQ(test, rig->chip->pin_changes, pin_changes);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(reason_and_log_are_legible, layout_gen_params),
	RIG_SWEEP(panic_may_strike_at_any_pin_write, wiring_gen_params),
	KUNIT_CASE(blanked_panel_wakes),
	KUNIT_CASE_PARAM(panel_that_needs_sleep_is_left_alone, out_of_reach_gen_params),
	{ }
};

static struct kunit_suite panic_suite = { .name = "monolcd-panic", .test_cases = cases };
kunit_test_suite(panic_suite);
