# SPDX-License-Identifier: GPL-2.0
"""panel_checks.py NAME...: monolcd.Panel on each of those panels."""

import fcntl
import os
import random
import struct
import subprocess
import sys
from glob import glob

from PIL import Image, ImageDraw

import monolcd
from orders import equal, expect, order, raises

FBIOGET_VSCREENINFO = 0x4600
FBIOPUT_VSCREENINFO = 0x4601
FBIOPAN_DISPLAY = 0x4606


def folder_of(panel):
    for path in glob("/sys/class/graphics/fb*/device/monolcd_name"):
        with open(path) as file:
            if file.read().strip() == panel.name:
                return path.removesuffix("/device/monolcd_name")


def device_of(panel):
    return f"/dev/{os.path.basename(folder_of(panel))}"


def noise(panel, size):
    shades = [0, 255] if panel.shades == 2 else [0, 85, 170, 255]
    if not panel.has_characters:
        greys = random.choices(shades, k=size[0] * size[1])
        return Image.frombytes("L", size, bytes(greys))
    # Each row of characters has a single drawing, so eight are enough.
    image = Image.new("L", size)
    for y in range(0, size[1], 8):
        dots = bytes(random.choices(shades, k=40))
        cell = Image.frombytes("L", (5, 8), dots)
        for x in range(0, size[0], 5):
            image.paste(cell, (x, y))
    return image


def shows(panel, name, image):
    equal(f"{panel.name}-{name}-screenshot",
          panel.screenshot().convert("L").tobytes(), image.tobytes())
    expect(panel.name, name, image)


def pan_to_second_page(panel):
    with open(device_of(panel), "r+b", buffering=0) as file:
        info = bytearray(160)
        fcntl.ioctl(file, FBIOGET_VSCREENINFO, info)
        height = struct.unpack_from("I", info, 4)[0]
        struct.pack_into("III", info, 12, 2 * height, 0, height)
        pages = file.read()
        file.seek(0)
        file.write(bytes(len(pages) // 2) + pages[:len(pages) // 2])
        fcntl.ioctl(file, FBIOPUT_VSCREENINFO, bytes(info))
        fcntl.ioctl(file, FBIOPAN_DISPLAY, bytes(info))


def check_drawing(panel):
    cells = panel.has_characters
    whole = noise(panel, panel.size)
    panel.show(whole)
    with open("/dev/tty1", "w") as console:
        console.write("login: ")
    shows(panel, "whole", whole)

    at, size = ((15, 8), (10, 8)) if cells else ((13, 5), (21, 9))
    patch = noise(panel, size)
    whole.paste(patch, at)
    panel.show(patch.convert("RGB"), at)
    shows(panel, "region", whole)

    pan_to_second_page(panel)
    patch = Image.new("1", size)
    # Pillow stores this 1 as it is, and not as 255.
    ImageDraw.Draw(patch).line((0, 2, size[0], 2), fill=1)
    at = (panel.width - size[0], panel.height - size[1])
    whole.paste(patch.convert("L"), at)
    panel.show(patch, at=at)
    shows(panel, "corner-after-a-pan", whole)

    panel.show(Image.new("RGBA", panel.size, (9, 9, 9, 0)))
    empty = Image.new("L", panel.size, 0 if panel.bright_dots else 255)
    shows(panel, "transparent", empty)
    if panel.shades == 2:
        for grey, shade in (127, 0), (128, 255):
            panel.show(Image.new("L", panel.size, grey))
            shows(panel, f"grey-{grey}", Image.new("L", panel.size, shade))
    panel.show(whole)
    panel.clear()
    shows(panel, "clear", empty)


def check_bad_images(panel):
    name = panel.name
    too_wide = Image.new("1", (panel.width + 5, panel.height))
    small = Image.new("1", (5, 8))
    size = f"{panel.width}x{panel.height} dots.*resize"
    raises(f"{name}-too-wide", ValueError, size, panel.show, too_wide)
    for at in (-5, 0), (0, panel.height):
        raises(f"{name}-outside", ValueError, size, panel.show, small, at)
    raises(f"{name}-16-bit", ValueError, "convert it",
           panel.show, small.convert("I"))
    raises(f"{name}-file", TypeError, "Image.open", panel.show, "logo.png")
    raises(f"{name}-half-a-dot", ValueError, "round",
           panel.show, small, (0.5, 0.0))
    if panel.has_characters:
        raises(f"{name}-half-a-character", ValueError, "multiples of 5",
               panel.show, small, (2, 0))


def check_controls(panel):
    name = panel.name
    picture = noise(panel, panel.size)
    panel.sleep()
    panel.show(picture)
    order("state", name, "sleeps-on", "off")
    equal(f"{name}-asleep", panel.asleep, True)
    panel.wake()
    equal(f"{name}-awake", panel.asleep, False)
    shows(panel, "wakes", picture)

    if panel.is_oled:
        panel.light = 20
        order("contrast", name, "dims", 51)
        equal(f"{name}-light", panel.light, 20)
    elif panel.has_light:
        for percent, state in (0, "unlit"), (1, "lit"):
            panel.light = percent
            order("state", name, state, state)
        equal(f"{name}-light", panel.light, 100)
    else:
        raises(f"{name}-no-light", monolcd.PanelError, "pin_backlight",
               setattr, panel, "light", 50)
    raises(f"{name}-too-bright", ValueError, "0 to 100",
           setattr, panel, "light", 101)

    if panel.max_contrast:
        panel.contrast = 41
        order("contrast", name, "contrast", 41)
        equal(f"{name}-reads-contrast", panel.contrast, 41)
        raises(f"{name}-too-dark", ValueError, f"0 to {panel.max_contrast}",
               setattr, panel, "contrast", panel.max_contrast + 1)
    else:
        raises(f"{name}-no-contrast", monolcd.PanelError, "trimmer",
               setattr, panel, "contrast", 1)


def check_rom_screenshot(panel):
    device, = glob(f"{folder_of(panel)}/device/misc/lcd*")
    with open(f"/dev/{os.path.basename(device)}", "w") as file:
        file.write("\fROM text\033[LC")
    expect(panel.name, "screenshot-of-text", panel.screenshot())


def check_drm_program(name):
    with monolcd.Panel(name) as panel:
        card, = glob(f"{folder_of(panel)}/device/drm/card*")
        client = subprocess.Popen(
            ["flip", f"/dev/dri/{os.path.basename(card)}", "bars", "1"],
            stdin=subprocess.PIPE, stdout=subprocess.DEVNULL)
        order("state", name, "has-a-client", "on")
        raises("in-use", monolcd.PanelError, "another DRM program",
               panel.show, Image.new("1", panel.size))
        os.seteuid(1000)
        raises("private", PermissionError, "only root", panel.screenshot)
        os.seteuid(0)
        client.kill()
        client.wait()


def check_choosing(names):
    raises("several", monolcd.PanelError, f"give the name.*'{names[0]}'",
           monolcd.Panel)
    raises("unknown", monolcd.PanelError, f"no panel 'x'.*'{names[0]}'",
           monolcd.Panel, "x")
    raises("a-bus", TypeError, "panel's name", monolcd.Panel, object())
    with monolcd.Panel(names[0].upper()) as panel:
        os.symlink(device_of(panel), "/tmp/link")
    with monolcd.Panel("/tmp/link") as panel:
        equal("by-its-file", panel.name, names[0])


def become(group):
    os.seteuid(0)
    os.setegid(group)
    os.seteuid(1000)


names = sys.argv[1:]
random.seed(1)
check_choosing(names)
check_drm_program(names[0])
os.setgroups([])
os.chmod("/dev/tty1", 0o666)
become(1000)
raises("no-right", PermissionError, "usermod -aG video",
       monolcd.Panel, names[0])
for name in names:
    become(44)
    with monolcd.Panel(name) as panel:
        check_drawing(panel)
        check_bad_images(panel)
        check_controls(panel)
        os.seteuid(0)
        if panel.has_characters:
            check_rom_screenshot(panel)
