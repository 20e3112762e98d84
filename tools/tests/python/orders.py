# SPDX-License-Identifier: GPL-2.0
"""Lets the Python tests give orders to the decoder; see decode.c."""

import re
import sys
import termios
import time


def say(line):
    print(line, flush=True)
    termios.tcdrain(sys.stdout)


def order(word, panel, name, argument=""):
    """The pauses are idle time, which costs nothing on the emulated Pi."""
    time.sleep(1)
    say(f"@{word} {panel} {panel}-{name} {argument}")
    time.sleep(0.1)


def expect(panel, name, image):
    """The glass must show this image, in which black is dark."""
    darkness = [3 - grey // 85 for grey in image.convert("L").tobytes()]
    pairs = zip(darkness[::2], darkness[1::2])
    order("expect", panel, name, "".join(f"{a << 2 | b:x}" for a, b in pairs))


def equal(name, got, wanted):
    if got == wanted:
        say(f"@print ok {name}")
    else:
        say(f"@print not ok {name}: {got!r:.200} is not {wanted!r:.200}")


def raises(name, kind, pattern, function, *arguments, **keywords):
    try:
        outcome = function(*arguments, **keywords)
    except kind as error:
        outcome = pattern if re.search(pattern, str(error)) else error
    equal(name, outcome, pattern)
