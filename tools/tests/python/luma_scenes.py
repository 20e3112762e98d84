# SPDX-License-Identifier: GPL-2.0
"""luma_scenes.py keep|match CHIP...: draws the same scenes on each chip.

With "keep" it uses luma's own drivers, and the decoder remembers the dots.
With "match" it uses monolcd's device, which must give the same dots.
"""

import atexit
import os
import sys
from glob import glob

from luma.core import legacy
from luma.core.interface.serial import i2c, pcf8574, spi
from luma.core.legacy.font import CP437_FONT, LCD_FONT, proportional
from luma.core.render import canvas
from luma.core.virtual import terminal, viewport
from luma.lcd import device as lcds
from luma.oled import device as oleds
from PIL import Image, ImageFont

import monolcd.luma
from orders import order

# The SPI select, and the GPIOs of D/C and reset, as the jobs have them.
SPI_WIRES = {"pcd8544": (0, 24, 25), "st7567": (1, 5, 6),
             "uc1701": (0, 24, 25)}
# A level for contrast(), and what luma's driver then puts in the register.
CONTRASTS = {"ssd1306": (77, 77), "sh1106": (201, 201),
             "pcd8544": (0xB8, 0x38), "st7567": (44, 44), "uc1701": (160, 40)}
# luma's other drivers garble a picture that is turned by a quarter.
TURNS = {"ssd1306": [1, 2, 3], "pcd8544": [1, 2, 3], "lcd2004": [0]}


class SysfsGpio:
    """What luma needs of RPi.GPIO, which does not run on the emulated Pi."""

    OUT, LOW, HIGH = "out", 0, 1

    def write(self, file, value):
        with open(f"/sys/class/gpio/{file}", "w") as sysfs:
            sysfs.write(str(value))

    def number(self, pin):
        chips = glob("/sys/class/gpio/gpiochip*")
        soc, = (chip for chip in chips if "200000" in os.path.realpath(chip))
        return int(soc.split("gpiochip")[1]) + pin

    def setup(self, pin, direction):
        if not os.path.exists(f"/sys/class/gpio/gpio{self.number(pin)}"):
            self.write("export", self.number(pin))
            atexit.register(self.write, "unexport", self.number(pin))
        self.write(f"gpio{self.number(pin)}/direction", direction)

    def output(self, pin, level):
        self.write(f"gpio{self.number(pin)}/value", level)

    def cleanup(self, pins):
        """The pins stay as they are until the program ends."""


def lumas_own(chip, rotate):
    if chip in ("ssd1306", "sh1106"):
        bus = i2c(port=1, address=0x3C if chip == "ssd1306" else 0x3D)
        return getattr(oleds, chip)(bus, rotate=rotate)
    if chip == "lcd2004":
        return lcds.hd44780(pcf8574(port=1, address=0x27), width=20, height=4)
    select, dc, reset = SPI_WIRES[chip]
    port = int(glob("/dev/spidev*")[0][len("/dev/spidev"):].split(".")[0])
    bus = spi(port=port, device=select, gpio=SysfsGpio(), gpio_DC=dc,
              gpio_RST=reset, bus_speed_hz=2000000, reset_hold_time=0.01,
              reset_release_time=0.01)
    driver = lcds.uc1701x if chip == "uc1701" else getattr(lcds, chip)
    return driver(bus, rotate=rotate, gpio=SysfsGpio())


def text_scene(device):
    with canvas(device) as draw:
        draw.rectangle(device.bounding_box, outline="white")
        for y, fill in (2, 255), (12, 1), (22, "white"):
            draw.text((3, y), "fill 1", fill=fill)


def truetype_scene(device):
    font = ImageFont.truetype("DejaVuSans-Bold.ttf", 11)
    with canvas(device) as draw:
        draw.text((1, 1), "fill 21.5 °C", font=font, fill="white")


def image_scene(device):
    device.display(Image.radial_gradient("L").resize(device.size).convert("1"))


def dither_scene(device):
    with canvas(device, dither=True) as draw:
        draw.ellipse(device.bounding_box, fill="red", outline="white")


def viewport_scene(device):
    view = viewport(device, width=300, height=100)
    with canvas(view) as draw:
        draw.text((100, 30), "A wide, wide world", fill="white")
    view.set_position((117, 21))


def terminal_scene(device):
    screen = terminal(device, animate=False)
    for number in range(6):
        screen.println(f"Line \033[7m{number}\033[0m")


def legacy_scene(device):
    with canvas(device) as draw:
        legacy.text(draw, (0, 0), "CP437", fill="white", font=CP437_FONT)
        legacy.text(draw, (0, 9), "LCD", "white", proportional(LCD_FONT))


def characters_scene(device):
    device.text = "Hello from luma\n{ok} 12:34"


def cells_scene(device):
    with canvas(device) as draw:
        draw.text((0, 8), "Level", font=device.font, fill="white")
        draw.rectangle((30, 9, 71, 14), fill="white")


def compare(chip, name):
    if word == "keep":
        # The rules of the chip models are for monolcd's drivers to keep.
        order("excuse", chip, name, "rules")
    order(word, chip, name)


def play(chip):
    device = open_device(chip, 0)
    scenes = [text_scene, truetype_scene, image_scene, dither_scene,
              viewport_scene, terminal_scene, legacy_scene]
    if chip == "lcd2004":
        scenes = [characters_scene, cells_scene]
    for scene in scenes:
        scene(device)
        compare(chip, scene.__name__)

    if chip in CONTRASTS:
        level, register = CONTRASTS[chip]
        device.contrast(level)
        order("contrast", chip, f"{word}-contrast", register)
    if chip == "ssd1306":
        device.contrast(0)
        compare(chip, "dimmest")
    device.hide()
    scenes[0](device)
    compare(chip, "hidden")
    device.show()
    compare(chip, "shown")
    device.cleanup()
    compare(chip, "cleaned-up")

    for rotate in TURNS.get(chip, [2]):
        device = open_device(chip, rotate)
        device.persist = True
        scenes[0](device)
        device.cleanup()
        compare(chip, f"persists-turned-{rotate}")


word, *chips = sys.argv[1:]
open_device = lumas_own if word == "keep" else monolcd.luma.device
for chip in chips:
    play(chip)
