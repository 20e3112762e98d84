# SPDX-License-Identifier: GPL-2.0
"""The interface of the library RPLCD, on a character module of monolcd."""

import operator
import os
import re
import unicodedata
from collections.abc import Sequence
from functools import cached_property
from io import FileIO
from typing import NamedTuple

from . import Panel, _sysfs
from ._framebuffer import open_device
from ._hd44780 import CLEAR, CODE, HOME, Controller, raw

# RPLCD's classes take these arguments. The overlay line has those facts here.
EXPANDERS = ("PCF8574", "MCP23008", "MCP23017")
WIRING = frozenset("""
    i2c_expander numbering_mode pi pin_rs pin_rw pin_e pin_e2 pins_data
    pin_backlight backlight_mode backlight_pwm pin_contrast contrast_mode
    contrast_pwm compat_mode""".split())

# By default RPLCD sends a Latin-1 character as its own code, so programs write
# chr(223) for the usual ROM's degree sign and chr(255) for its full block. As
# a letter, chr(223) never starts a word.
CODE_IN_DISGUISE = re.compile(r"(?<![^\W\d_])\xdf|\xff")
UNPRINTABLE = re.compile(r"[\x08\t\x0b\x0c\x0e-\x1f\x7f-\x9f]")
# These are Unicode's categories of marks and of format characters.
INVISIBLE = ("Mn", "Me", "Cf")
CHARACTER_OR_BREAK = re.compile(r"\r\n|\n\r|.", re.DOTALL)


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _must_be_among(name: str, value: object, *choices: object) -> None:
    if value not in choices:
        listing = " or ".join(map(repr, choices))
        raise ValueError(f"{name} takes {listing}, not {value!r}")


def _must_be_below(name: str, value: int, limit: int) -> None:
    if operator.index(value) not in range(limit):
        raise ValueError(f"{name} takes 0 to {limit - 1}, not {value}")


class CharLCD:
    """A character module, by the name that "lcdctl list" prints.

    With one character module, leave the name out. The arguments that tell
    RPLCD the wiring may stay, and are ignored.
    """

    def __init__(
        self, name: str | None = None, address: int | None = None,
        expander_params: object = None, port: int | None = None,
        cols: int | None = None, rows: int | None = None, dotsize: int = 8,
        charmap: str = "A02", auto_linebreaks: bool = True,
        backlight_enabled: float = True, contrast: float | None = None,
        **wiring: object,
    ) -> None:
        for unknown in wiring.keys() - WIRING:
            raise TypeError(f"CharLCD() has no argument {unknown!r}")
        _must_be_among("dotsize", dotsize, 8, 10)
        _must_be_among("charmap", charmap, "A00", "A02", "ST0B")

        # RPLCD takes an expander, a numbering mode or a pigpio object first.
        if name in EXPANDERS or not isinstance(name, str | os.PathLike):
            name = None
        device = _sysfs.find(name, characters_only=True)
        self.lcd = LCDConfig(
            device.number("rows"), device.number("columns"), dotsize)
        size = (self.lcd.cols, self.lcd.rows)
        asked = (cols or self.lcd.cols, rows or self.lcd.rows)
        if asked != size:
            raise ValueError(
                f"the program asks for {asked[0]}x{asked[1]} characters, but "
                f"{device.name} has {size[0]}x{size[1]}. Correct the overlay "
                "line, or leave cols and rows out")

        self._device = device
        self._utf8_code = CODE + ("A" if charmap == "A00" else "U")
        self.auto_linebreaks = auto_linebreaks
        self._controller = Controller(*size, tall=dotsize == 10)
        self._position = (0, 0)
        self._just_wrapped = False
        self._send()
        # A light that is on keeps the brightness that the user gave it.
        if self.panel.has_light and not (
                backlight_enabled is True and self.panel.light):
            self.backlight_enabled = backlight_enabled
        if contrast is not None and self.panel.max_contrast:
            self.contrast = contrast

    @cached_property
    def panel(self) -> Panel:
        """The monolcd.Panel of this module."""
        return Panel(self._device.name)

    @cached_property
    def _file(self) -> FileIO:
        file = open_device(self._device.children("misc/lcd*")[0])
        self.panel._claim()
        file.write(self._utf8_code.encode())
        return file

    def close(self, clear: bool = False) -> None:
        """Let go of the panel, and with clear=True empty its screen."""
        if clear:
            # The next program that writes to /dev/lcd must not stay unseen.
            self._controller.shown = True
            self.clear()
        # RPLCD's class for I2C works after close(), so a later call reopens.
        for name in ("_file", "panel"):
            if name in vars(self):
                vars(self).pop(name).close()

    def write_string(self, value: str) -> None:
        """Write text at the cursor.

        A line feed moves down, and a carriage return moves to the start of
        the row. The characters 0 to 7 are the custom characters.
        """
        if not isinstance(value, str):
            raise TypeError(
                f"write_string() takes a str, not {type(value).__name__}")
        text = UNPRINTABLE.sub(" ", unicodedata.normalize("NFC", value))
        text = CODE_IN_DISGUISE.sub(lambda match: raw(ord(match[0])), text)
        for piece in CHARACTER_OR_BREAK.findall(text):
            if piece[0] not in "\r\n":
                if unicodedata.category(piece) not in INVISIBLE:
                    self._put(piece)
            elif len(piece) == 1 or not self._just_wrapped:
                self._break_line(piece)
        self._send()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        """Empty the screen, and do what home() does."""
        self._position = (0, 0)
        self.command(CLEAR)

    def home(self) -> None:
        """Move the cursor to the top left, and undo any shift."""
        self._position = (0, 0)
        self.command(HOME)

    def shift_display(self, amount: int) -> None:
        """Shift all the text right, or with a negative amount left."""
        self._controller.shift_right(operator.index(amount))
        self._send()

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define custom character 0 to 7 by its eight rows of five bits."""
        _must_be_below("location", location, 8)
        if len(bitmap) != 8:
            raise ValueError(f"a bitmap has 8 rows, not {len(bitmap)}")
        self._controller.define(location, bytes(row & 0x1F for row in bitmap))
        self._move_to(*self._position)
        self._send()

    def command(self, value: int) -> None:
        """Obey one of the instructions in the HD44780's datasheet."""
        _must_be_below("command()", value, 256)
        self._controller.obey(value)
        self._send()

    def write(self, value: int) -> None:
        """Write the character that has this code in the module's ROM."""
        _must_be_below("write()", value, 256)
        self._put(raw(value))
        self._send()

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The cursor's row and column, counted from 0."""
        return self._position

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise ValueError(f"cursor_pos takes (row, column), not {value!r}")
        row, column = map(operator.index, value)
        _must_be_below("the cursor's row", row, self.lcd.rows)
        if self.auto_linebreaks:
            _must_be_below("the cursor's column", column, self.lcd.cols)
        self._move_to(row, column)
        self._send()

    @property
    def cursor_mode(self) -> str:
        """How the cursor looks: "hide", "line" or "blink"."""
        if self._controller.blink:
            return "blink"
        return "line" if self._controller.underline else "hide"

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        _must_be_among("cursor_mode", value, "hide", "line", "blink")
        self._controller.underline = value == "line"
        self._controller.blink = value == "blink"
        self._send()

    @property
    def text_align_mode(self) -> str:
        """With "right", the cursor moves left after each character."""
        return "left" if self._controller.step > 0 else "right"

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        _must_be_among("text_align_mode", value, "left", "right")
        self._controller.step = 1 if value == "left" else -1

    @property
    def write_shift_mode(self) -> str:
        """What moves after each character: "cursor" or "display"."""
        return "display" if self._controller.shifts_on_write else "cursor"

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        _must_be_among("write_shift_mode", value, "cursor", "display")
        self._controller.shifts_on_write = value == "display"

    @property
    def display_enabled(self) -> bool:
        """With False the text is hidden, but kept."""
        return self._controller.shown

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._controller.shown = bool(value)
        self._send()

    @property
    def backlight_enabled(self) -> float:
        """True, False, or a brightness between 0 and 1."""
        level = self.panel.light / 100
        return bool(level) if level in (0, 1) else level

    @backlight_enabled.setter
    def backlight_enabled(self, value: float) -> None:
        if not 0 <= value <= 1:
            raise ValueError(
                f"backlight_enabled takes True, False or 0 to 1, not {value}")
        self.panel.light = 100 * value

    @property
    def contrast(self) -> float:
        """From 0 to 1, on a module that has no trimmer."""
        return self.panel.contrast / self.panel.max_contrast

    @contrast.setter
    def contrast(self, value: float) -> None:
        if not 0 <= value <= 1:
            raise ValueError(f"contrast takes 0 to 1, not {value}")
        self.panel.contrast = round(value * self.panel.max_contrast)

    def _move_to(self, row: int, column: int) -> None:
        self._position = (row, column)
        self._controller.seek(row, column)

    def _break_line(self, controls: str) -> None:
        row, column = self._position
        if "\n" in controls:
            row = (row + 1) % self.lcd.rows
        if "\r" in controls:
            column = 0 if self._controller.step > 0 else self.lcd.cols - 1
        self._move_to(row, column)

    def _put(self, character: str) -> None:
        self._controller.put(character)
        row, column = self._position
        column += self._controller.step
        self._position = (row, column)
        self._just_wrapped = (
            self.auto_linebreaks and column not in range(self.lcd.cols))
        if self._just_wrapped:
            self._break_line("\r\n")

    def _send(self) -> None:
        # The driver sends only the characters that have changed.
        self._file.write(self._controller.screen().encode(errors="replace"))
