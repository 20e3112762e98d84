# SPDX-License-Identifier: GPL-2.0
import os
import sys

from luma.core.device import linux_framebuffer
from luma.core.render import canvas

path = sys.argv[1] if len(sys.argv) > 1 else "/dev/monolcd/pg12864-fb"

# This replaces a line such as: device = st7567(spi()). luma wants /dev/fbN.
device = linux_framebuffer(os.path.realpath(path))
device.persist = True

with canvas(device) as draw:
    draw.rectangle(device.bounding_box, outline="white", fill="black")
    draw.text((10, 26), "Hello from luma", fill="white")
