# SPDX-License-Identifier: GPL-2.0
"""An HD44780 in memory, whose screen can be written to /dev/lcd.

RPLCD lets a program send the controller any command. The codes of /dev/lcd
cannot say all of those, so they act on this copy instead.
"""

CLEAR = 0x01
HOME = 0x02
ENTRY_MODE = 0x04
DISPLAY_CONTROL = 0x08
SHIFT = 0x10
FUNCTION_SET = 0x20
SET_GLYPH_ADDRESS = 0x40
SET_TEXT_ADDRESS = 0x80

LINE_LENGTH = 40
SECOND_LINE = 0x40
CHIP_CELLS = 80

CODE = "\033[L"
# In UTF-8, /dev/lcd takes the 256 characters from here on as the ROM's codes.
DIRECT_CODES = 0xF000


def raw(code: int) -> str:
    return chr(DIRECT_CODES + code)


class Controller:
    """Its memory holds Unicode characters, which the driver looks up."""

    def __init__(self, columns: int, rows: int, tall: bool) -> None:
        self._columns = columns
        self._tall = tall
        self._line_length = CHIP_CELLS if rows == 1 else LINE_LENGTH
        # Four rows share two lines, unless the module has two controllers.
        chips = 2 if columns * rows > CHIP_CELLS else 1
        lower_half = CHIP_CELLS if chips == 2 else columns
        self._row_starts = [
            row % 2 * LINE_LENGTH + row // 2 * lower_half
            for row in range(rows)
        ]
        self._memory = [" "] * (chips * CHIP_CELLS)
        self._address = 0
        self._glyphs = bytearray(64)
        self._glyph_address: int | None = None
        self._shift = 0
        self.step = 1
        self.shifts_on_write = False
        self.shown = True
        self.underline = False
        self.blink = False

    def seek(self, row: int, column: int) -> None:
        self._move_to(self._row_starts[row] + column)

    def _move_to(self, address: int) -> None:
        self._address = address % len(self._memory)
        self._glyph_address = None

    def shift_right(self, places: int) -> None:
        self._shift = (self._shift - places) % self._line_length

    def define(self, slot: int, rows: bytes) -> None:
        self._glyphs[8 * slot:8 * slot + 8] = rows

    def put(self, character: str) -> None:
        """Take a byte of data, as a character or as the result of raw()."""
        if self._glyph_address is not None:
            self._glyphs[self._glyph_address] = ord(character) & 0x1F
            self._glyph_address = (self._glyph_address + self.step) % 64
            return
        self._memory[self._address] = character
        self._move_to(self._address + self.step)
        if self.shifts_on_write:
            self.shift_right(-self.step)

    def obey(self, command: int) -> None:
        """The driver keeps the bus width and the number of lines."""
        if command & SET_TEXT_ADDRESS:
            address = command - SET_TEXT_ADDRESS
            if address >= SECOND_LINE and self._line_length == LINE_LENGTH:
                address += LINE_LENGTH - SECOND_LINE
            self._move_to(address)
        elif command & SET_GLYPH_ADDRESS:
            self._glyph_address = command - SET_GLYPH_ADDRESS
        elif command & FUNCTION_SET:
            self._tall = bool(command & 0x04)
        elif command & SHIFT:
            direction = 1 if command & 0x04 else -1
            if command & 0x08:
                self.shift_right(direction)
            else:
                self._move_to(self._address + direction)
        elif command & DISPLAY_CONTROL:
            self.shown = bool(command & 0x04)
            self.underline = bool(command & 0x02)
            self.blink = bool(command & 0x01)
        elif command & ENTRY_MODE:
            self.step = 1 if command & 0x02 else -1
            self.shifts_on_write = bool(command & 0x01)
        elif command:
            if command == CLEAR:
                self._memory = [" "] * len(self._memory)
            self._move_to(0)
            self._shift = 0

    def _addresses_in_view(self, start: int) -> list[int]:
        line = start - start % self._line_length
        return [line + (start + self._shift + column) % self._line_length
                for column in range(self._columns)]

    def screen(self) -> str:
        """Return the codes that make /dev/lcd show this, whatever it shows."""
        parts = ["\f"]
        for slot in range(8):
            rows = self._glyphs[8 * slot:8 * slot + 8]
            parts.append(f"{CODE}G{slot}{rows.hex()};")

        cursor = ""
        for row, start in enumerate(self._row_starts):
            addresses = self._addresses_in_view(start)
            parts.append(f"{CODE}x0y{row};")
            parts.extend(self._memory[address] for address in addresses)
            if self._address in addresses:
                cursor = f"{CODE}x{addresses.index(self._address)}y{row};"

        switches = {
            "N": len(self._row_starts) > 1, "F": self._tall, "D": self.shown,
            "C": cursor and self.underline, "B": cursor and self.blink,
        }
        for letter, on in switches.items():
            parts.append(CODE + (letter if on else letter.lower()))
        return "".join(parts) + cursor
