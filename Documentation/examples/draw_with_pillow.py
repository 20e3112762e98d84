# SPDX-License-Identifier: GPL-2.0
from PIL import Image, ImageDraw, ImageFont

import monolcd

with monolcd.Panel() as panel:
    # On an OLED, the text is lit and the background is dark.
    paper, ink = (0, 1) if panel.bright_dots else (1, 0)
    picture = Image.new("1", panel.size, paper)
    draw = ImageDraw.Draw(picture)
    font = ImageFont.truetype("DejaVuSans-Bold.ttf", 24)
    right, bottom = panel.width - 1, panel.height - 1
    draw.rounded_rectangle((0, 0, right, bottom), radius=8, outline=ink)
    draw.text((right / 2, bottom / 2), "21.5 °C", ink, font, anchor="mm")
    panel.show(picture)
