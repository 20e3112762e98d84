# SPDX-License-Identifier: GPL-2.0
"""monolcd.rplcd on a 20x4 whose overlay names no ROM, and on an ST7032."""

import os
import sys

import monolcd
from monolcd.rplcd import CharLCD
from orders import equal, order, raises

PANEL = "lcd2004"
# The decoder takes the ROM's codes as bytes.
sys.stdout.reconfigure(encoding="latin-1")


def text(name, rows, panel=PANEL):
    order("text", panel, name, rows)


def cell_rows(row, column):
    box = (5 * column, 8 * row, 5 * column + 5, 8 * row + 8)
    return [~byte >> 3 & 0x1F
            for byte in lcd.panel.screenshot().crop(box).tobytes()]


def check_wrapping():
    lcd.write_string("a" * 20 + "\r\nb" + "c" * 20 + "\n\rd\ne")
    text("wraps", f"ae{'a' * 18}|b{'c' * 19}|c|d|")
    equal("cursor-follows", lcd.cursor_pos, (0, 2))
    lcd.clear()
    lcd.cursor_pos = [3, 18]
    lcd.write_string("xyz")
    lcd.crlf()
    lcd.write_string("one")
    lcd.lf()
    lcd.write_string("two")
    lcd.cr()
    lcd.write_string("2")
    text("goes-round", f"z|one|2  two|{' ' * 18}xy|")

    lcd.clear()
    lcd.auto_linebreaks = False
    lcd.cursor_pos = (0, 18)
    lcd.write_string("runs")
    text("runs-into-the-third-row", f"{' ' * 18}ru||ns||")
    equal("cursor-is-off-the-row", lcd.cursor_pos, (0, 22))
    lcd.auto_linebreaks = True


def check_shifting():
    lcd.text_align_mode = "right"
    lcd.write_string("\rabc\r\nd")
    text("right-to-left", f"{' ' * 17}cba|{' ' * 19}d|||")
    lcd.text_align_mode = "left"
    lcd.shift_display(-17)
    text("shifts-left", "cba|  d|||")
    lcd.shift_display(18)
    text("shifts-into-the-third-row", f"{' ' * 18}cb||a|d|")
    lcd.home()
    text("home-undoes-it", f"{' ' * 17}cba|{' ' * 19}d|||")

    lcd.clear()
    lcd.cursor_pos = (0, 5)
    lcd.write_shift_mode = "display"
    lcd.write_string("abc")
    text("shifts-as-it-writes", "  abc||||")
    equal("modes", (lcd.write_shift_mode, lcd.text_align_mode),
          ("display", "left"))
    lcd.write_shift_mode = "cursor"


def check_characters():
    smile = [0, 10, 10, 0, 17, 14, 0, 0]
    lcd.write_string("\ufeffa\ufe0f")
    equal("marks-take-no-cell", lcd.cursor_pos, (0, 1))
    lcd.create_char(3, smile)
    lcd.write_string("\x03b°ü→ｱ\\e\u0301\033[2J\t\f!\r\n")
    lcd.write_string(f"21{chr(223)}C {chr(255)} Maß")
    for code in 0xF4, 11:
        lcd.write(code)
    text("unicode", "a*b\xdf\xf5\x7e\xb1** [2J  !|21\xdfC \xff Ma*\xf4*|||")
    equal("custom", cell_rows(0, 1), smile)
    equal("a-raw-code-above-7", cell_rows(1, 11), smile)
    equal("backslash", cell_rows(0, 7), [0, 16, 8, 4, 2, 1, 0, 0])


def check_commands():
    lcd.command(0x40 | 8)
    for row in range(8):
        lcd.write(row + 1)
    lcd.command(0x80 | 0x54)
    lcd.write(1)
    lcd.command(0x14)
    lcd.write(ord("x"))
    lcd.command(0x1C)
    text("raw-commands", "||| * x|")
    equal("raw-character", cell_rows(3, 1), list(range(1, 9)))


def check_looks():
    lcd.write_string("on")
    lcd.cursor_pos = (2, 4)
    for mode, rows in (("line", [0] * 7 + [31]), ("blink", [31] * 7 + [0]),
                       ("hide", [0] * 8)):
        lcd.cursor_mode = mode
        equal(f"cursor-{mode}", (lcd.cursor_mode, cell_rows(2, 4)),
              (mode, rows))
    lcd.display_enabled = False
    order("state", PANEL, "hidden", "off")
    order("state", PANEL, "hidden-but-lit", "lit")
    lcd.display_enabled = True
    text("shown", "on||||")

    lcd.close()
    text("stays", "on||||")
    lcd.display_enabled = False
    lcd.close(clear=True)
    order("state", PANEL, "is-left-on", "on")
    lcd.backlight_enabled = False
    text("cleared", "||||")
    order("state", PANEL, "works-after-close", "unlit")
    equal("backlight-is-read", lcd.backlight_enabled, False)


def check_refusals():
    for name, value, pattern in (
            ("cursor_pos", (4, 0), "row takes 0 to 3"),
            ("cursor_pos", (0, 20), "column takes 0 to 19"),
            ("cursor_pos", 3, r"\(row, column\)"),
            ("cursor_mode", "block", "'blink'"),
            ("text_align_mode", "center", "'right'"),
            ("write_shift_mode", "all", "'display'"),
            ("backlight_enabled", 50, "0 to 1")):
        raises(name, ValueError, pattern, setattr, lcd, name, value)
    raises("slot", ValueError, "0 to 7", lcd.create_char, 8, [0] * 8)
    raises("bitmap", ValueError, "8 rows", lcd.create_char, 0, [0] * 7)
    raises("bytes", TypeError, "not bytes", lcd.write_string, b"a")
    raises("size", ValueError, "16x2.*20x4", CharLCD, PANEL, cols=16, rows=2)
    raises("typo", TypeError, "colums", CharLCD, PANEL, colums=20)
    raises("graphic", monolcd.PanelError, "no character module 'pe12864'",
           CharLCD, "pe12864")
    raises("several", monolcd.PanelError, "2 character modules", CharLCD)
    for wiring in [object()], ["PCF8574", 0x27, None, 1, 20, 4]:
        raises("wiring-is-no-name", monolcd.PanelError, "2 character modules",
               CharLCD, *wiring)
    os.seteuid(1000)
    raises("no-rule", PermissionError, "/dev/lcd.*udev rules", CharLCD, PANEL)
    os.seteuid(0)


def check_st7032():
    small = CharLCD("st7032", contrast=0.5, auto_linebreaks=False)
    equal("size", small.lcd, (2, 16, 8))
    order("contrast", "st7032", "contrast", 32)
    small.write_string("A line that is wider than the screen")
    small.shift_display(-20)
    text("scrolls-in", " than the screen||", "st7032")


lcd = CharLCD(PANEL, i2c_expander="PCF8574", port=1, cols=20, rows=4,
              charmap="A00")
equal("needs-no-pillow", "PIL" in sys.modules, False)
for check in (check_wrapping, check_shifting, check_characters,
              check_commands, check_looks, check_refusals, check_st7032):
    lcd.clear()
    check()
