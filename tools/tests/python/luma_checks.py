# SPDX-License-Identifier: GPL-2.0
"""What monolcd.luma does beside other programs, on an LCD with a backlight."""

import re
import subprocess
import time
from glob import glob

from luma.core.error import DeviceNotFoundError
from luma.core.render import canvas
from PIL import Image

import monolcd.luma
from orders import equal, order, raises

PANEL = "pe12864"


def lcdctl(*arguments):
    subprocess.run(["lcdctl", "-p", PANEL, *arguments], check=True)


def frames_sent():
    stats, = glob("/sys/kernel/debug/dri/spi*/monolcd_stats")
    with open(stats) as file:
        return int(re.search(r"^frames +(\d+)", file.read(), re.M)[1])


def draw_frame():
    with canvas(device) as draw:
        draw.rectangle(device.bounding_box, outline="white")


raises("no-such-panel", DeviceNotFoundError, f"choose.*{PANEL}",
       monolcd.luma.device, "ssd1322")
raises("degrees", ValueError, "quarter turns", monolcd.luma.device, PANEL, 90)

lcdctl("backlight", "off")
device = monolcd.luma.device(PANEL)
order("state", PANEL, "starts-lit", "lit")
equal("mode", (device.mode, device.size), ("1", (128, 64)))
raises("wrong-size", ValueError, "64x48.*128x64",
       device.display, Image.new("1", (64, 48)))
raises("raw-command", NotImplementedError, "lcdctl set", device.command, 0xA7)
for value, state in (False, "unlit"), (True, "lit"):
    device.backlight(value)
    order("state", PANEL, state, state)

draw_frame()
order("keep", PANEL, "frame")
lcdctl("text", "ALERT")
draw_frame()
order("match", PANEL, "frame")

before = frames_sent()
for x in range(20):
    with canvas(device) as draw:
        draw.point((x, 0), fill="white")
time.sleep(1)
equal("no-frame-is-skipped", frames_sent() - before, 20)

first_contrast = device.panel.contrast
device.contrast(255)
order("contrast", PANEL, "full-contrast", device.panel.max_contrast)
device.cleanup()
order("state", PANEL, "ends-asleep", "asleep")
lcdctl("on")
order("contrast", PANEL, "contrast-is-given-back", first_contrast)

with open("/tmp/waiting.screen", "w") as file:
    file.write("[a]\ntext=waiting {time}\n")
screen = subprocess.Popen(
    ["lcdctl", "-p", PANEL, "screen", "/tmp/waiting.screen"])
time.sleep(2)
device = monolcd.luma.device(PANEL)
draw_frame()
time.sleep(70)
order("match", PANEL, "frame")
device.cleanup()
time.sleep(3)
order("reads", PANEL, "a-live-screen-comes-back", "waiting")
screen.terminate()
screen.wait()
