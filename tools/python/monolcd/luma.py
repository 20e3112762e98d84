# SPDX-License-Identifier: GPL-2.0
"""A device for programs that draw with the library luma."""

from functools import cached_property
from typing import Any, NoReturn

# luma has no type annotations.
from luma.core import error  # type: ignore
from luma.core.device import device as LumaDevice  # type: ignore
from luma.core.interface.serial import noop  # type: ignore
from PIL import Image

from . import Panel, PanelError
from ._pixels import inverted

# For these controllers, luma's drivers do not spread the levels 0 to 255 over
# the register. The pairs are the mask and the shift that they apply.
CONTRAST_BITS = {"pcd8544": (0x7F, 0), "st7567": (0xFF, 0),
                 "uc1701": (0xFF, 2)}


class Device(LumaDevice):  # type: ignore
    """What device() returns. Its attribute "panel" is the monolcd.Panel."""

    def __init__(self, panel: Panel, rotate: int) -> None:
        self.panel = panel
        self.capabilities(panel.width, panel.height, rotate)
        self._first_light = panel.light if panel.has_light else None
        self._first_contrast = panel.contrast if panel.max_contrast else None
        self._cleaned_up = False
        self.clear()
        if self._first_light == 0:
            panel.light = 100
        # This makes Python call cleanup() as the program ends.
        super().__init__(serial_interface=noop())

    def display(self, image: Image.Image) -> None:
        """Show an image of the device's size, in which white is a set dot."""
        if image.size != self.size:
            raise ValueError(
                f"the image is {image.width}x{image.height}, but the device "
                f"is {self.width}x{self.height}; create it with device.size")
        if image.mode != "1":
            image = image.convert("1")
        image = self.preprocess(image)
        # Many programs never pause, as luma's drivers wait for each frame.
        self.panel._framebuffer.wait_until_shown()
        self.panel.show(image if self.panel.bright_dots else inverted(image))

    def show(self) -> None:
        self.panel.wake()

    def hide(self) -> None:
        self.panel.sleep()

    def contrast(self, level: int) -> None:
        """Take 0 to 255. A panel with a trimmer ignores this."""
        if not 0 <= level <= 255:
            raise ValueError(f"contrast takes 0 to 255, not {level}")
        most = self.panel.max_contrast
        bits = CONTRAST_BITS.get(self.panel.controller)
        if self.panel.is_oled:
            # In luma, 0 is the dimmest level. A light of 0 is off.
            self.panel.light = 100 * max(level, 1) / 255
        elif bits:
            self.panel.contrast = min((level & bits[0]) >> bits[1], most)
        elif most:
            self.panel.contrast = round(level * most / 255)

    def backlight(self, value: float) -> None:
        """Take True, False or a percentage, for a panel with a backlight."""
        if self.panel.has_light and not self.panel.is_oled:
            self.panel.light = 100 if value == 1 else value

    def command(self, *codes: int) -> NoReturn:
        raise NotImplementedError(
            "only monolcd's driver can send bytes to the controller. Use "
            "display(), contrast(), hide(), show() or 'lcdctl set' instead")

    def data(self, data: list[int]) -> NoReturn:
        self.command()

    def cleanup(self) -> None:
        """Clear the panel and put it to sleep, unless "persist" is set."""
        if self._cleaned_up:
            return
        self._cleaned_up = True
        with self.panel:
            if self.persist:
                return
            # A live screen that is waiting for the panel needs it awake.
            framebuffer = self.panel._framebuffer
            framebuffer.blank(not framebuffer.is_awaited())
            self.clear()
            # luma's drivers reset these as the next program starts.
            if self._first_light is not None:
                self.panel.light = self._first_light
            if self._first_contrast is not None:
                self.panel.contrast = self._first_contrast


class CharacterDevice(Device):
    """Adds the text and the fonts of luma.lcd's device hd44780."""

    @cached_property
    def font(self) -> Any:
        from luma.core.bitmap_font import embedded_fonts  # type: ignore
        from luma.lcd.const import hd44780  # type: ignore

        rom = "A02" if self.panel.rom == "a02" else "A00"
        return embedded_fonts(hd44780.FONTDATA, selected_font=rom)

    def get_font(self, name: int | str) -> Any:
        return self.font.load(name)

    @cached_property
    def _characters(self) -> Any:
        from luma.core.virtual import character  # type: ignore

        return character(self)

    @property
    def text(self) -> Any:
        return self._characters.text

    @text.setter
    def text(self, value: str) -> None:
        self._characters.font = self.font
        self._characters.text = value


def device(name: str | None = None, rotate: int = 0) -> Device:
    """Return a luma device of mode "1" for the panel of that name.

    As in luma, rotate counts quarter turns clockwise.
    """
    if rotate not in range(4):
        raise ValueError(f"rotate takes 0 to 3 quarter turns, not {rotate!r}")
    try:
        panel = Panel(name)
        kind = CharacterDevice if panel.has_characters else Device
        return kind(panel, rotate)
    except PermissionError as cause:
        raise error.DevicePermissionError(cause.strerror) from None
    except PanelError as cause:
        raise error.DeviceNotFoundError(str(cause)) from None
