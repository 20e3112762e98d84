# SPDX-License-Identifier: GPL-2.0
"""Finds the panels in sysfs, and reads what the driver says of them."""

import os
from glob import glob


class PanelError(OSError):
    """The panel is missing or in use, or lacks what was asked for."""


def _read(path: str) -> bytes:
    with open(path, "rb") as file:
        return file.read()


def read_number(path: str) -> int:
    return int(_read(path))


class Device:
    """A panel's folder in sysfs."""

    def __init__(self, folder: str) -> None:
        self.folder = os.path.realpath(folder)
        self.name = _read(f"{folder}/monolcd_name").decode().strip()

    def has(self, fact: str) -> bool:
        return os.path.exists(f"{self.folder}/monolcd/{fact}")

    def text(self, fact: str) -> str:
        return _read(f"{self.folder}/monolcd/{fact}").decode().strip()

    def number(self, fact: str) -> int:
        return int(self.text(fact))

    def children(self, pattern: str) -> list[str]:
        """Return names such as "fb0" for a pattern such as "graphics/fb*"."""
        found = glob(pattern, root_dir=self.folder)
        return [os.path.basename(path) for path in found]

    def answers_to(self, name: str) -> bool:
        if name.startswith("/"):
            name = os.path.basename(os.path.realpath(name))
        return name.lower() == self.name.lower() or any(
            name in self.children(pattern)
            for pattern in ("graphics/fb*", "drm/card*", "misc/lcd*"))

    def light(self) -> str | None:
        """Return the folder of the backlight, or of an OLED's brightness."""
        link = f"{self.folder}/of_node/backlight"
        if not os.path.exists(link):
            own = self.children("backlight/*")
            return f"{self.folder}/backlight/{own[0]}" if own else None
        for light in glob("/sys/class/backlight/*"):
            handle = f"{light}/device/of_node/phandle"
            if os.path.exists(handle) and _read(handle) == _read(link):
                return light
        return None


def _listing(devices: list[Device]) -> str:
    return " or ".join(sorted(repr(device.name) for device in devices))


def find(name: str | None, characters_only: bool = False) -> Device:
    """Return the panel of that name, or with None the only panel."""
    if not isinstance(name, str | os.PathLike | None):
        raise TypeError(
            "give a panel's name, such as 'ssd1306', or no argument at all, "
            f"instead of {name!r}; the overlay line has the wiring")
    devices = [
        Device(os.path.dirname(path))
        for path in glob("/sys/class/drm/card*/device/monolcd")
    ]
    if not devices:
        raise PanelError(
            "no panel is working. Add your module's overlay line to "
            "config.txt, and reboot. If it is there, run: sudo lcdctl doctor")

    kind = "character module" if characters_only else "panel"
    if characters_only:
        devices = [device for device in devices if device.has("columns")]
    if not devices:
        raise PanelError(
            "no panel is a character module. Use monolcd.Panel or "
            "monolcd.luma to draw on a graphic module")

    chosen = [
        device for device in devices
        if name is None or device.answers_to(os.fspath(name))
    ]
    if not chosen:
        raise PanelError(
            f"there is no {kind} {name!r}; choose {_listing(devices)}")
    if len(chosen) > 1:
        raise PanelError(
            f"there are {len(chosen)} {kind}s; give the name of one: "
            f"{_listing(chosen)}")
    if not chosen[0].has("controller"):
        raise PanelError(
            "the driver is older than this package; install the new driver, "
            "and reboot")
    return chosen[0]
