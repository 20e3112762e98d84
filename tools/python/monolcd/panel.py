# SPDX-License-Identifier: GPL-2.0
"""The class Panel."""

from __future__ import annotations

import errno
import operator
from typing import TYPE_CHECKING

from . import _sysfs
from ._framebuffer import (
    BRIGHTNESS, CONSOLE_MUTED, CONTRAST, PUT_CONSOLE, Framebuffer)
from ._sysfs import PanelError

# Pillow is imported when it is first used, as monolcd.rplcd does without it.
if TYPE_CHECKING:
    from PIL import Image


class Panel:
    """A panel, by the name that "lcdctl list" prints or by its file in /dev.

    With one panel, leave the name out. The size is in dots, and each
    character of a character module has 5x8 of them.
    """

    def __init__(self, name: str | None = None) -> None:
        self._device = device = _sysfs.find(name)
        self.name = device.name
        self.width = device.number("width")
        self.height = device.number("height")
        self.size = (self.width, self.height)
        self.shades = device.number("shades")
        self.bright_dots = bool(device.number("bright_dots"))
        self.controller = device.text("controller")
        self.is_oled = bool(device.children("backlight/*-brightness"))
        self.has_characters = device.has("columns")
        self.rom = device.text("rom") if self.has_characters else None
        self.max_contrast = (
            device.number("max_contrast") if device.has("contrast") else 0)
        self._light = device.light()
        self._claimed = False

        framebuffers = device.children("graphics/fb*")
        if not framebuffers:
            raise PanelError(
                f"{self.name} has no framebuffer device. Remove "
                "monolcd.fbdev=0 from cmdline.txt, or use a kernel that has "
                "fbdev emulation")
        self._must_answer()
        self._framebuffer = Framebuffer(framebuffers[0])

    def __enter__(self) -> Panel:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Let go of the panel, which a waiting live screen then redraws."""
        self._framebuffer.close()

    def show(self, image: Image.Image, at: tuple[int, int] = (0, 0)) -> None:
        """Show the image with its top left corner at the dot (x, y).

        Black is a dark dot. The rest of the screen stays as it is. The
        first call also wakes the panel and hides the console.
        """
        from . import _pixels

        if not hasattr(image, "convert"):
            raise TypeError(
                f"show() takes a Pillow image, not {type(image).__name__}; "
                "open a file with PIL.Image.open()")
        left, top = at
        if left != int(left) or top != int(top):
            raise ValueError(f"at takes whole dots, not {at}; round them")
        left, top = int(left), int(top)
        self._must_fit(image.size, left, top)
        greys = _pixels.greys_of(image, 0 if self.bright_dots else 255)
        if not greys.width or not greys.height:
            return
        self._claim()
        with self._framebuffer.first_page() as page:
            if self.has_characters:
                greys = _pixels.spread_over_cells(
                    greys, 5 * page.width // self.width,
                    8 * page.height // self.height)
            _pixels.draw(self._framebuffer, page, greys,
                         left * page.width // self.width,
                         top * page.height // self.height)

    def clear(self) -> None:
        """Make every dot clear, or on an OLED unlit."""
        from PIL import Image

        self.show(Image.new("LA", self.size))

    def screenshot(self) -> Image.Image:
        """Return what the panel shows, in mode "1", or "L" if it has greys."""
        from . import _pixels

        try:
            content = self._framebuffer.screenshot()
        except PermissionError:
            raise PermissionError(
                errno.EACCES,
                f"{self.name} shows a desktop or another DRM program, which "
                "only root may capture") from None
        except OSError:
            self._must_answer()
            raise
        if self.has_characters:
            return _pixels.image_of_cells(content, self.size)
        return _pixels.image_of_dots(content, self.size, self.shades)

    @property
    def has_light(self) -> bool:
        """Whether the panel is an OLED or has a backlight that can be set."""
        return self._light is not None

    @property
    def light(self) -> float:
        """The backlight, or an OLED's brightness, from 0 to 100 percent."""
        level = self._light_number("brightness")
        return 100 * level / self._light_number("max_brightness")

    @light.setter
    def light(self, percent: float) -> None:
        if isinstance(percent, bool):
            percent = 100 * percent
        if not 0 <= percent <= 100:
            raise ValueError(f"light takes 0 to 100 percent, not {percent}")
        level = int(percent * self._light_number("max_brightness") / 100 + 0.5)
        # Only 0 is dark, however few levels the light has.
        self._framebuffer.put_number(BRIGHTNESS, max(level, percent > 0))

    @property
    def contrast(self) -> int:
        """The contrast of an LCD without a trimmer, from 0 to max_contrast."""
        self._must_have_contrast()
        return self._device.number("contrast")

    @contrast.setter
    def contrast(self, level: int) -> None:
        self._must_have_contrast()
        if not 0 <= operator.index(level) <= self.max_contrast:
            raise ValueError(f"the contrast of {self.name} takes 0 to "
                             f"{self.max_contrast}, not {level}")
        self._framebuffer.put_number(CONTRAST, level)

    @property
    def asleep(self) -> bool:
        """Whether this or another program has put the panel to sleep."""
        return self._framebuffer.is_blanked()

    def sleep(self) -> None:
        """Switch the screen and its backlight off. The picture is kept."""
        self._must_be_free()
        self._framebuffer.blank(True)

    def wake(self) -> None:
        """Switch the screen and its backlight on again."""
        self._must_be_free()
        self._framebuffer.blank(False)

    def _claim(self) -> None:
        # Later pictures must not undo "lcdctl off" or "lcdctl console on".
        if self._claimed:
            return
        self._must_be_free()
        self._framebuffer.outrank_live_screens()
        self._framebuffer.put_number(PUT_CONSOLE, CONSOLE_MUTED)
        # This also waits for a console that is still drawing.
        self._framebuffer.blank(False)
        self._claimed = True

    def _light_number(self, name: str) -> int:
        if not self._light:
            raise PanelError(
                f"{self.name} has no backlight that the Pi controls. If one "
                "is wired to a GPIO, add pin_backlight to the overlay line")
        return _sysfs.read_number(f"{self._light}/{name}")

    def _must_answer(self) -> None:
        if self._device.number("failing"):
            raise PanelError(
                f"{self.name} does not answer. Check its wires, and run: "
                "sudo lcdctl doctor")

    def _must_be_free(self) -> None:
        if self._device.number("in_use"):
            raise PanelError(
                f"a desktop or another DRM program is using {self.name}. "
                "Stop that program; 'sudo lcdctl doctor' names it")

    def _must_have_contrast(self) -> None:
        if not self.max_contrast:
            raise PanelError(
                f"{self.name} has no contrast that the Pi controls. Turn an "
                "LCD's trimmer, or set an OLED's light")

    def _must_fit(self, size: tuple[int, int], left: int, top: int) -> None:
        width, height = size
        what = f"an image of {width}x{height} at ({left}, {top})"
        if not (0 <= left <= self.width - width
                and 0 <= top <= self.height - height):
            raise ValueError(
                f"{what} does not fit the {self.width}x{self.height} dots of "
                f"{self.name}; resize, crop or move it")
        if self.has_characters and (
                left % 5 or width % 5 or top % 8 or height % 8):
            raise ValueError(
                f"{what} covers only part of a character of {self.name}; "
                "use multiples of 5 across and of 8 down")
