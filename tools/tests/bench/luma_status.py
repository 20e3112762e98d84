# SPDX-License-Identifier: GPL-2.0
"""The status screen of lcdctl for 128x64 dots, as one would write it for luma.

It reads the same values at the same intervals, and draws a frame each second.
The argument is the number of the I2C bus.
"""

import collections
import fcntl
import os
import socket
import sys
import time

from luma.core.interface.serial import i2c
from luma.core.render import canvas
from luma.oled.device import ssd1306
from PIL import ImageFont

SIOCGIFADDR = 0x8915


def cpu_ticks():
    with open("/proc/stat") as file:
        ticks = [int(word) for word in file.readline().split()[1:9]]
    return sum(ticks) - ticks[3] - ticks[4], sum(ticks)


def address():
    with socket.socket() as probe:
        try:
            answer = fcntl.ioctl(probe, SIOCGIFADDR, b"eth0".ljust(40, b"\0"))
        except OSError:
            return "--"
    return socket.inet_ntoa(answer[20:24])


def temperature():
    try:
        with open("/sys/class/thermal/thermal_zone0/temp") as file:
            return int(file.read()) // 1000
    except OSError:
        return "--"


def memory():
    with open("/proc/meminfo") as file:
        total, _, available = (int(next(file).split()[1]) for _ in range(3))
    return 100 * (total - available) // total


def disk():
    space = os.statvfs("/")
    used = space.f_blocks - space.f_bfree
    return 100 * used // max(used + space.f_bavail, 1)


def meter(draw, top, label, percent):
    draw.text((0, top - 2), label, font=font, fill="white")
    draw.rectangle((27, top, 100, top + 6), outline="white")
    draw.rectangle((29, top + 2, 29 + percent * 69 // 100, top + 4), "white")
    draw.text((102, top - 2), f"{percent:3}%", font=font, fill="white")


device = ssd1306(i2c(port=1))
font = ImageFont.load_default()
history = collections.deque(maxlen=74)
busy, total = cpu_ticks()
for second in range(sys.maxsize):
    time.sleep(1 - time.time() % 1)
    before = busy, total
    busy, total = cpu_ticks()
    history.append(100 * (busy - before[0]) // max(total - before[1], 1))
    if second % 5 == 0:
        degrees, ram = temperature(), memory()
    if second % 10 == 0:
        host, ip = socket.gethostname(), address()
    if second % 30 == 0:
        space = disk()

    with canvas(device) as draw:
        for place, text in (
            ((0, -2), host), ((0, 6), ip), ((96, 2), time.strftime("%H:%M")),
            ((0, 19), "CPU"), ((0, 29), f"{history[-1]}%"),
            ((102, 19), "Temp"), ((102, 29), f"{degrees}°C"),
        ):
            draw.text(place, text, font=font, fill="white")
        draw.line((0, 17, 125, 17), "white")
        for x, load in enumerate(history, 101 - len(history)):
            draw.line((x, 39 - load * 19 // 100, x, 40), "white")
        meter(draw, 44, "RAM", ram)
        meter(draw, 54, "Disk", space)
