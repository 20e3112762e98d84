# SPDX-License-Identifier: GPL-2.0
"""luma_clock.py monolcd|luma plain|truetype: a clock on an SSD1306."""

import sys
import time

from luma.core.interface.serial import i2c
from luma.core.render import canvas
from luma.oled.device import ssd1306
from PIL import ImageFont

import monolcd.luma

if sys.argv[1] == "monolcd":
    device = monolcd.luma.device()
else:
    device = ssd1306(i2c(port=1))
small = large = ImageFont.load_default()
if sys.argv[2] == "truetype":
    large = ImageFont.truetype("DejaVuSans-Bold.ttf", 20)

while True:
    with canvas(device) as draw:
        draw.text((14, 12), time.strftime("%H:%M:%S"), "white", large)
        draw.text((19, 42), time.strftime("%a %d %b %Y"), "white", small)
    time.sleep(1 - time.time() % 1)
