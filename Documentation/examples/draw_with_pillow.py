# SPDX-License-Identifier: GPL-2.0
from PIL import Image, ImageDraw, ImageFont

DEVICE = "/dev/monolcd/pg12864-fb"
SIZE = (128, 64)


def show(image: Image.Image) -> None:
    # Mode "1" dithers any greys. The device takes four bytes a pixel.
    pixels = image.convert("1").convert("RGB").tobytes("raw", "BGRX")
    with open(DEVICE, "r+b") as device:
        device.write(pixels)


picture = Image.new("1", SIZE, "white")
draw = ImageDraw.Draw(picture)
font = ImageFont.truetype("DejaVuSans-Bold.ttf", 24)
draw.rounded_rectangle((0, 0, 127, 63), radius=8, outline="black")
draw.text((64, 32), "21.5 °C", font=font, fill="black", anchor="mm")
show(picture)
