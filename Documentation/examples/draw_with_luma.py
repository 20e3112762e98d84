# SPDX-License-Identifier: GPL-2.0
from luma.core.render import canvas

import monolcd.luma

# This was: device = ssd1306(i2c(port=1, address=0x3C))
device = monolcd.luma.device()
device.persist = True

with canvas(device) as draw:
    draw.rectangle(device.bounding_box, outline="white", fill="black")
    draw.text((10, 26), "Hello from luma", fill="white")
