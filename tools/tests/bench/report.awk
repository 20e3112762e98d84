# SPDX-License-Identifier: GPL-2.0
# Turns the benchmark's figures into tables, and the data of the plot.
# "names" lists the modules. With -v manual=1 the tables have no targets.

BEGIN { ST7920_KHZ = 222.222 }

$1 == "figure" { figure[$2] = $3 }

function cell(text) {
	cells[rows, ++filled] = text
	if (length(text) > widths[filled])
		widths[filled] = length(text)
}

function row(text) {
	rows++
	filled = 0
	cell(text)
}

function table(title, heads,    count, titles, i) {
	split("", cells)
	split("", widths)
	rows = 0
	columns = count = split(heads, titles, "|")
	row(titles[1])
	for (i = 2; i <= count; i++)
		cell(titles[i])
	printf "\n.. table:: %s\n\n", title
}

function print_row(r,    c, line, text) {
	for (c = 1; c <= columns; c++) {
		if (manual && cells[1, c] == "Target")
			continue
		text = sprintf("%-" widths[c] "s", r ? cells[r, c] : "")
		if (!r)
			gsub(/ /, "=", text)
		line = line "  " text
	}
	sub(/ +$/, "", line)
	print " " line
}

function end_table(    r) {
	print_row(0)
	print_row(1)
	print_row(0)
	for (r = 2; r <= rows; r++)
		print_row(r)
	print_row(0)
}

function judged(format, value, met) {
	missed += !met
	return sprintf(format, value) (met || manual ? "" : " MISSED")
}

# An upper limit for all modules, then any exceptions, as "6 NAME=8"; "" for none.
function target_of(module, targets,    count, words, i) {
	count = split(targets, words, " ")
	for (i = 2; i <= count; i++)
		if (sub("^" module "=", "", words[i]))
			return words[i]
	return count ? words[1] : ""
}

function target_cell(targets,    i, text) {
	for (i = 1; i <= module_count; i++)
		text = text (i > 1 ? " / " : "") target_of(modules[i], targets)
	cell(targets == "" ? "none" : targets ~ /=/ ? text : targets)
}

function module_row(title, pattern, format, targets, divide,    i, key, value, bytes) {
	row(title)
	for (i = 1; i <= module_count; i++) {
		key = sprintf(pattern, modules[i])
		bytes = "rig." modules[i] ".frame_bytes"
		if (!(key in figure) || (divide && !(bytes in figure))) {
			cell("n/a")
			continue
		}
		value = figure[key] / (divide ? figure[bytes] : 1)
		cell(judged(format, value, targets == "" || value <= target_of(modules[i], targets) + 0))
	}
	target_cell(targets)
	key = sprintf(pattern, "mainline")
	cell(key in figure ? sprintf(format, figure[key] / (divide ? 1024 : 1)) : "n/a")
}

# On a chip that cannot scroll, a console line may cost as much as a random frame.
function line_targets(    i, targets) {
	targets = "300 pg24064=1300 pg320240=750 st7920=1300"
	for (i = 1; i <= module_count; i++)
		if (!(figure["rig." modules[i] ".can_scroll"] + 0))
			targets = targets sprintf(" %s=%.0f", modules[i], 1.035 * figure["rig." modules[i] ".frame_bytes"])
	return targets
}

function bus_table(    i, limits) {
	table("The bus", "Measure|" headings "|Target|ssd130x")
	module_row("Cycles: idle for 5 s", "pi.%s.idle.cycles", "%.0f", "0")
	module_row("Cycles: the same frame", "pi.%s.same.cycles", "%.0f", "0")
	module_row("Cycles: one dot, by page flip", "pi.%s.dot.cycles", "%.0f", "6 st7920=16")
	module_row("Cycles: two opposite corners", "pi.%s.corners.cycles", "%.0f", "12 st7920=32")
	module_row("Cycles: a console line, by echo", "pi.%s.echo.cycles", "%.0f", line_targets())
	module_row("Cycles: a console line, newline first", "pi.%s.line.cycles", "%.0f", line_targets())
	module_row("Cycles for each byte of a random frame", "pi.%s.random.cycles", "%.3f", "1.035 st7920=2.484 st7567=1.0235 uc1701=1.0235", 1)
	module_row("Register writes a byte: gpiolib", "rig.%s.pin_writes", "%.2f", "6.5 pg320240=8.5 pg12864=8.5")
	module_row("Register writes a byte: direct", "rig.%s.register_writes", "%.2f", "4 pg320240=5")
	module_row("The controller's shortest time for a frame, ms", "rig.%s.least_ms", "%.2f", "")
	limits = 0
	for (i = 1; i <= module_count; i++) {
		if (!(("rig." modules[i] ".memory") in figure))
			continue
		figure["all." modules[i] ".memory"] = figure["rig." modules[i] ".memory"] + figure["arm64.device_bytes"]
		limits = limits " " modules[i] "=" 4 * figure["rig." modules[i] ".frame_bytes"] + 16384
	}
	module_row("Memory, bytes", "all.%s.memory", "%.0f", limits)
	module_row("Allocations in 20 frames", "rig.%s.allocations", "%.0f", "0")
	end_table()
}

function video_row(title, path, name, format, targets, at_least,    i, value) {
	row(title)
	for (i = 1; i <= module_count; i++) {
		value = video(path "." modules[i] ".", name, modules[i])
		cell(judged(format, value, targets == "" ||
			(value - target_of(modules[i], targets)) * (at_least ? -1 : 1) <= 0))
	}
	target_cell(targets)
}

function video(key, name, module,    frames, frame_ms) {
	frames = figure[key "alone.frames"]
	frame_ms = figure[key "alone.bus_ns"] / frames / 1e6
	if (name == "frame_ms")
		return frame_ms
	if (name == "over_least")
		return frame_ms / figure["rig." module ".least_ms"]
	if (name == "delivered")
		return frames / (frames + figure[key "alone.dropped"])
	if (name == "core")
		return 100 - 100 * figure[key "alone.idle"] / figure[key "alone.now"]
	if (name == "loop")
		return 100 * figure[key "shared.ran"] / figure[key "shared.now"]
	if (name ~ /^(alone|shared)$/)
		return 1e9 * figure[key name ".frames"] / figure[key name ".now"]
	return figure[key name]
}

# Of the modules that have a parallel bus.
function video_table(title, path, targets) {
	choose_modules(path)
	table(title, "Measure|" headings "|Target")
	video_row("Time to send a frame, ms", path, "frame_ms", "%.2f")
	video_row("That time divided by the controller's shortest", path, "over_least", "%.2f", targets)
	video_row("The mode's refresh rate, Hz", path, "hz", "%d")
	video_row("Frames delivered a second", path, "alone", "%.0f")
	video_row("Share of flipped frames that were sent", path, "delivered", "%.2f", "1", 1)
	video_row("From commit to the last byte, ms", path, "delay_ms", "%.2f")
	# The Zero's kernel does not count its idle time.
	if (path != "zero")
		video_row("Share of a core, %", path, "core", "%.0f")
	video_row("Share of a core left to a busy loop, %", path, "loop", "%.0f", "70", 1)
	video_row("Frames a second beside a busy loop", path, "shared", "%.0f", "1", 1)
	end_table()
	choose_modules()
}

function layout_row(title, machine, variant, format,    i) {
	row(title)
	for (i = 1; i <= 4; i++)
		cell(sprintf(format, figure[machine "." layouts[i] "." variant] / 1000 * (variant == "letter" ? 64 : 1)))
	cell("none")
}

function gain_row(title, machine, variant, targets,    limits, i, gain) {
	split(targets, limits, " / ")
	row(title)
	for (i = 1; i <= 4; i++) {
		gain = figure[machine "." layouts[i] ".mainline"] / figure[machine "." layouts[i] "." variant]
		cell(judged("%.1f", gain, gain >= limits[i] + 0))
	}
	cell(targets)
}

function extra_row(title, variant,    i, ratio) {
	row(title)
	for (i = 1; i <= 4; i++) {
		ratio = figure["arm64." layouts[i] "." variant] / figure["arm64." layouts[i] ".plain"]
		cell(judged("%.2f", ratio, ratio <= 2))
	}
	cell("2")
}

function conversion_table() {
	table("Conversion of a full frame", "Measure|Rows of 8|Rows of 6|Grey|Pages|Target")
	layout_row("arm64 instructions a pixel: mainline", "arm64", "mainline", "%.2f")
	layout_row("arm64 instructions a pixel: portable", "arm64", "portable", "%.2f")
	layout_row("arm64 instructions a pixel: NEON", "arm64", "plain", "%.2f")
	layout_row("arm64 instructions a pixel: NEON, from RGB565", "arm64", "rgb565", "%.2f")
	layout_row("arm64 instructions a pixel: NEON, from R8", "arm64", "r8", "%.2f")
	layout_row("arm64 instructions for 8x8 pixels", "arm64", "letter", "%.0f")
	gain_row("Mainline's instructions divided by NEON's", "arm64", "plain", "20 / 12 / none / 30")
	gain_row("Mainline's wall time divided by portable's", "host", "portable", "3 / none / none / 4")
	if ("armel.rows8.plain" in figure) {
		layout_row("Pi Zero instructions a pixel: mainline", "armel", "mainline", "%.2f")
		layout_row("Pi Zero instructions a pixel: monolcd", "armel", "plain", "%.2f")
		gain_row("Pi Zero: mainline's instructions divided by monolcd's", "armel", "plain", "3 / 3 / none / 3")
	}
	extra_row("Cost when dithered, relative to plain", "dithered")
	extra_row("Cost when turned by 90 degrees, relative to plain", "turned90")
	extra_row("Cost when turned by 180 degrees, relative to plain", "turned180")
	extra_row("Cost when turned by 270 degrees, relative to plain", "turned270")
	end_table()

	table("A small and a large picture: arm64 instructions a pixel", "Step|320x240|640x1200")
	row("Conversion")
	cell(sprintf("%.2f", figure["arm64.once.convert"] / 1000))
	cell(sprintf("%.2f", figure["arm64.tenfold.convert"] / 1000))
	row("Planning a scroll")
	cell(sprintf("%.2f", figure["arm64.once.plan"] / 1000))
	cell(sprintf("%.2f", figure["arm64.tenfold.plan"] / 1000))
	end_table()
}

function workload_table(    count, keys, titles, w, i, key) {
	count = split("clock top log kmscon video", keys)
	split("A clock's update|One refresh of top|A line of a log|A key typed in kmscon|A frame of dithered video", titles, "|")
	table("Workloads: bus cycles / thousands of instructions, for each step", "Step|" headings "|ssd130x")
	for (w = 1; w <= count; w++) {
		row(titles[w])
		for (i = 1; i <= module_count + 1; i++) {
			key = "pi." modules[i] "." keys[w]
			cell(sprintf("%.0f / %.0f", figure[key ".cycles"], figure[key ".instructions"] / 1000))
		}
	}
	end_table()
}

# Our figure stands beside mainline's, and only ours is held to the target.
function versus_row(title, format, target, ours, mainline) {
	row(title)
	cell(judged(format, ours, target == "" || ours <= target))
	cell(sprintf(format, mainline))
	cell(target == "" ? "none" : target)
}

# The scale turns bytes or instructions into the row's unit.
function oled_row(title, name, format, scale, target) {
	versus_row(title, format, target, figure["pi.oled-ours." name] * scale,
		figure["pi.oled-mainline." name] * scale)
}

function oled_table() {
	table("An SSD1306 of 128x64 on I2C, at 100 kHz", "Measure|monolcd|ssd130x|Target")
	oled_row("The same frame: bytes", "same.cycles", "%.0f", 1, 0)
	oled_row("One dot: bytes", "dot.cycles", "%.0f", 1, 12)
	oled_row("A console line that scrolls: bytes", "echo.cycles", "%.0f", 1, 400)
	oled_row("A full frame: bytes", "random.cycles", "%.0f", 1, 1110)
	oled_row("Checking that the module is there: bytes a second", "watch.cycles", "%.0f", 1, "")
	oled_row("One dot: time on the wire, ms", "dot.cycles", "%.1f", 9 / 100, "")
	oled_row("A full frame: time on the wire, ms", "random.cycles", "%.1f", 9 / 100, "")
	oled_row("One dot: processor time, ms", "dot.instructions", "%.2f", 1e-6, "")
	oled_row("A full frame: processor time, ms", "random.instructions", "%.2f", 1e-6, "")
	end_table()
}

function status_table(    ours, luma) {
	ours = figure["status.oled.ours.instructions"] / 1e6
	luma = figure["status.oled.luma.instructions"] / 1e6
	table("The built-in status screen on a Pi Zero", "Measure|lcdctl screen|luma|Target")
	versus_row("SSD1306: million instructions a second", "%.2f", 3, ours, luma)
	row("SSD1306: luma's instructions divided by these")
	cell(judged("%.0f", luma / ours, luma / ours >= 10))
	cell("1")
	cell(10)
	versus_row("SSD1306: bytes on the bus a second", "%.0f", "", figure["status.oled.ours.cycles"],
		figure["status.oled.luma.cycles"])
	other_status_row("20x4 on a backpack", "cells")
	other_status_row("PG320240", "large")
	end_table()
}

function clock_row(title, name, format, scale, target,    part, ours, luma) {
	split(name, part, ".")
	ours = figure["status." part[1] ".ours." part[2]] * scale
	luma = figure["status." part[1] ".luma." part[2]] * scale
	row(title)
	cell(sprintf(format, ours))
	cell(sprintf(format, luma))
	cell(judged("%.2f", luma / ours, target == "" || luma / ours >= target))
	cell(target == "" ? "none" : target)
}

function clock_table() {
	table("A luma program that shows a clock, on an SSD1306 and a Pi Zero",
	      "Cost of each second|monolcd.luma|luma's own driver|Ratio|Target")
	clock_row("Default font: million instructions", "plain.instructions", "%.2f", 1e-6, 3)
	clock_row("Default font: bytes on the bus", "plain.cycles", "%.0f", 1, 10)
	clock_row("Large TrueType font: million instructions", "truetype.instructions", "%.2f", 1e-6, "")
	clock_row("Large TrueType font: bytes on the bus", "truetype.cycles", "%.0f", 1, 10)
	end_table()
}

function other_status_row(title, name,    millions) {
	millions = figure["status." name ".ours.instructions"] / 1e6
	row(title ": million instructions a second")
	cell(judged("%.2f", millions, millions <= 3))
	cell("n/a")
	cell(3)
}

function write_plot(    count, keys, titles, w) {
	count = split("same dot corners echo clock top log kmscon video random", keys)
	split("The same frame again|One changed dot|Two opposite corners|A console line|A clock's update|" \
	      "One refresh of top|A line of a log|A key typed in kmscon|A frame of dithered video|A random frame", titles, "|")
	for (w = 1; w <= count; w++)
		printf "\"%s\" %.0f %.0f\n", titles[w], figure["pi.oled-ours." keys[w] ".cycles"],
			figure["pi.oled-mainline." keys[w] ".cycles"] >plot
}

# A byte is nine clocks, and a message's start and stop one each.
function i2c_ms(key) {
	return (9 * figure[key "bytes"] + 2 * figure[key "messages"]) / 100
}

function wire_figure(key, measure) {
	return measure == "ms" ? i2c_ms(key) : figure[key measure]
}

function wire_row(title, step, measure, format, target) {
	versus_row(title, format, target, wire_figure("backpack.ours." step ".", measure),
		wire_figure("backpack.mainline." step ".", measure))
}

function backpack_table() {
	table("A 20x4 on a PCF8574 backpack, at 100 kHz", "Measure|monolcd|hd44780|Target")
	wire_row("A full screen: bytes on the wire", "full", "bytes", "%d", 400)
	wire_row("A full screen: messages", "full", "messages", "%d", "")
	wire_row("A full screen: time on the wire, ms", "full", "ms", "%.1f", "")
	wire_row("The same screen again: bytes", "same", "bytes", "%d", "")
	wire_row("One character: bytes", "one", "bytes", "%d", "")
	end_table()
}

# The delay is the processor's time, and then the bytes' at that driver's clock.
function st7920_figure(key, measure, khz,    ms) {
	ms["processor"] = figure[key "instructions"] / 1e6
	ms["delay"] = ms["processor"] + figure[key "cycles"] * 8 / khz
	return measure == "bytes" ? figure[key "cycles"] : \
		measure == "share" ? 100 * ms["processor"] / ms["delay"] : ms[measure]
}

function st7920_row(title, step, measure, format, target) {
	versus_row(title, format, target, st7920_figure("pi.st7920-ours." step ".", measure, ST7920_KHZ),
		st7920_figure("pi.st7920-mainline." step ".", measure, 600))
}

function st7920_table() {
	table("An ST7920 on SPI, by page flips", "Measure|monolcd|st7920|Target")
	st7920_row("The same frame: bytes", "same", "bytes", "%.0f", 0)
	st7920_row("One dot: bytes", "dot", "bytes", "%.0f", 16)
	st7920_row("One dot: processor time, ms", "dot", "processor", "%.2f", "")
	st7920_row("One dot: delay, ms", "dot", "delay", "%.1f", "")
	st7920_row("A full frame: bytes", "random", "bytes", "%.0f", 2544)
	st7920_row("A full frame: processor time, ms", "random", "processor", "%.2f", "")
	st7920_row("A full frame: delay, ms", "random", "delay", "%.1f", "")
	st7920_row("Video at full speed: share of a core, %", "random", "share", "%.1f", 10)
	end_table()
}

# The core clock of an idle Pi, as a share of the one that its buses' dividers are set for.
function idle_row(title, format, wire_ms, processor_ms, per_second,    shares, i, ms) {
	split(1 " " 250 / 400 " " 200 / 500, shares, " ")
	row(title)
	for (i = 1; i <= 3; i++) {
		ms = processor_ms + wire_ms / shares[i]
		cell(sprintf(format, per_second ? 1000 / ms : ms))
	}
}

function idle_st7920_row(title, format, step, per_second,    key) {
	key = "pi.st7920-ours." step "."
	idle_row(title, format, figure[key "cycles"] * 8 / ST7920_KHZ, figure[key "instructions"] / 1e6,
		per_second)
}

function idle_table() {
	table("SPI and I2C on a real Pi, calculated", "Measure|At the full clock rate|An idle Zero or 3|An idle Pi 4")
	idle_st7920_row("ST7920, one dot: delay, ms", "%.1f", "dot")
	idle_st7920_row("ST7920, a full frame: delay, ms", "%.0f", "random")
	idle_st7920_row("ST7920: full frames a second", "%.1f", "random", 1)
	idle_row("ST7567, a full frame: time on the wire, ms", "%.1f",
		figure["pi.st7567.random.cycles"] * 8 / 4000)
	idle_row("Backpack, a full screen: time on the wire, ms", "%.0f", i2c_ms("backpack.ours.full."))
	end_table()
}

# All of them, or those that have figures for video on that path.
function choose_modules(path,    count, all, i) {
	count = split(names, all)
	module_count = 0
	headings = ""
	for (i = 1; i <= count; i++) {
		if (path != "" && !((path "." all[i] ".hz") in figure))
			continue
		modules[++module_count] = all[i]
		headings = headings (module_count > 1 ? "|" : "") toupper(all[i])
	}
	modules[module_count + 1] = "mainline"
}

END {
	choose_modules()
	split("rows8 rows6 grey pages", layouts)
	print ".. Made by \"make bench\"."
	if ("pi.oled-ours.dot.cycles" in figure)
		oled_table()
	if ("status.oled.ours.instructions" in figure)
		status_table()
	if ("status.plain.ours.instructions" in figure)
		clock_table()
	write_plot()
	if ("pi.st7920-ours.dot.cycles" in figure)
		st7920_table()
	if ("pi.st7920-ours.dot.cycles" in figure && "backpack.ours.full.bytes" in figure)
		idle_table()
	if (("rig." modules[1] ".frame_bytes") in figure)
		bus_table()
	if (("rig." modules[1] ".least_ms") in figure && ("direct." modules[1] ".hz") in figure) {
		video_table("Full-frame video, on the direct path", "direct", "1.5 pg24064=1.05 pg320240=1.3 pg12864=1.2")
		video_table("Full-frame video, through gpiolib", "gpiolib", "")
	}
	if (("rig." modules[1] ".least_ms") in figure && ("zero." modules[1] ".hz") in figure)
		video_table("Full-frame video, on a Pi Zero", "zero", "2 pg24064=1.15")
	if ("arm64.rows8.plain" in figure)
		conversion_table()
	workload_table()
	if ("backpack.ours.full.bytes" in figure)
		backpack_table()
	if (!manual)
		printf "\nTargets missed: %d.\n", missed
}
