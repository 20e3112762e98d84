# SPDX-License-Identifier: GPL-2.0
"""A panel's framebuffer device: its bytes, and its ioctls."""

import fcntl
import os
import struct
import time
from array import array
from collections.abc import Iterator
from contextlib import contextmanager
from io import FileIO
from typing import NamedTuple

# These are from linux/fb.h.
FBIOGET_VSCREENINFO = 0x4600
FBIOPAN_DISPLAY = 0x4606
FBIOBLANK = 0x4611
FB_BLANK_UNBLANK = 0
FB_BLANK_POWERDOWN = 4
VSCREENINFO_BYTES = 160

# These are from drivers/uapi.h.
PUT_CONSOLE = 0x400446B1
GET_BLANK = 0x800446B2
SCREENSHOT = 0xC0186440
CONTRAST = 0x40046441
BRIGHTNESS = 0x40046442
CONSOLE_MUTED = 1
SCREENSHOT_REQUEST = struct.Struct("QIIII")

FILE_LOCK = struct.Struct("hhqqi0q")


class Page(NamedTuple):
    """The start of struct fb_var_screeninfo."""

    width: int
    height: int
    virtual_width: int
    virtual_height: int
    left: int
    top: int
    bits: int

    @property
    def pitch(self) -> int:
        return (self.width * self.bits + 7) // 8


def open_device(name: str) -> FileIO:
    path = f"/dev/{name}"
    try:
        return FileIO(path, "r+")
    except PermissionError as error:
        advice = "run 'sudo usermod -aG video $USER', and log in again"
        if os.stat(path).st_gid == 0:
            advice = "install monolcd's udev rules, or run this as root"
        raise PermissionError(
            error.errno, f"you may not use {path}; {advice}") from None


class Framebuffer:
    def __init__(self, name: str) -> None:
        self._file = open_device(name)

    def close(self) -> None:
        self._file.close()

    def put_number(self, request: int, number: int) -> None:
        fcntl.ioctl(self._file, request, struct.pack("I", number))

    def blank(self, blanked: bool) -> None:
        level = FB_BLANK_POWERDOWN if blanked else FB_BLANK_UNBLANK
        fcntl.ioctl(self._file, FBIOBLANK, level)

    def is_blanked(self) -> bool:
        return any(fcntl.ioctl(self._file, GET_BLANK, bytes(4)))

    def outrank_live_screens(self) -> None:
        """Make "lcdctl screen" wait until this file is closed.

        Each live program locks the byte whose offset is the time at
        which it started, and a screen gives way to any later one.
        """
        now = time.monotonic_ns() // 1000
        lock = FILE_LOCK.pack(fcntl.F_RDLCK, os.SEEK_SET, now, 1, 0)
        fcntl.fcntl(self._file, fcntl.F_OFD_SETLK, lock)

    def is_awaited(self) -> bool:
        """Return whether another live program holds such a lock."""
        lock = FILE_LOCK.pack(fcntl.F_WRLCK, os.SEEK_SET, 0, 0, 0)
        found = fcntl.fcntl(self._file, fcntl.F_OFD_GETLK, lock)
        return bool(FILE_LOCK.unpack(found)[0] != fcntl.F_UNLCK)

    @contextmanager
    def first_page(self) -> Iterator[Page]:
        """Bring the picture to the first page, and lock out other drawing.

        Even a hidden console pans there, so no other page stays in view.
        """
        fcntl.flock(self._file, fcntl.LOCK_EX)
        try:
            blank = bytes(VSCREENINFO_BYTES)
            info = fcntl.ioctl(self._file, FBIOGET_VSCREENINFO, blank)
            page = Page(*struct.unpack_from("7I", info))
            if page.top:
                self.write(page, 0, self.read(page, page.top, page.height))
            yield page
            if page.top:
                fcntl.ioctl(self._file, FBIOPAN_DISPLAY, blank)
        finally:
            fcntl.flock(self._file, fcntl.LOCK_UN)

    def read(self, page: Page, top: int, rows: int) -> bytes:
        return os.pread(
            self._file.fileno(), rows * page.pitch, top * page.pitch)

    def write(self, page: Page, top: int, pixels: bytes) -> None:
        os.pwrite(self._file.fileno(), pixels, top * page.pitch)

    def wait_until_shown(self) -> bytes:
        """Asking for the size of a screenshot does this, and returns it."""
        return fcntl.ioctl(
            self._file, SCREENSHOT, bytes(SCREENSHOT_REQUEST.size))

    def screenshot(self) -> bytes:
        """Return the content of struct monolcd_screenshot."""
        size = SCREENSHOT_REQUEST.unpack(self.wait_until_shown())[1]
        content = array("B", bytes(size))
        address = content.buffer_info()[0]
        fcntl.ioctl(self._file, SCREENSHOT,
                    SCREENSHOT_REQUEST.pack(address, size, 0, 0, 0))
        return content.tobytes()
