# SPDX-License-Identifier: GPL-2.0
"""Converts Pillow's images to a framebuffer's pixels, and screenshots back."""

import struct

from PIL import Image, ImageChops

from ._framebuffer import Framebuffer, Page

# Pillow has no RGB565, so the mode with two bands stands for its two bytes.
MODE_OF_BITS = {1: "1", 8: "L", 16: "LA", 32: "RGBX"}
LOW_BYTE_OF_565 = [(grey << 3 & 0xE0) | grey >> 3 for grey in range(256)]
HIGH_BYTE_OF_565 = [(grey & 0xF8) | grey >> 5 for grey in range(256)]

# In a character cell of 8 pixels across, the driver reads the dots from these.
PIXEL_OF_DOT = (0, 2, 3, 5, 7)

CELL = struct.Struct("B??8s")
FIRST_ROM_CODE = 16
BOX = b"\x1f\x11\x11\x11\x11\x11\x1f\x00"
GREY_OF_DARKNESS = bytes([255, 170, 85, 0]).ljust(256)


def greys_of(image: Image.Image, background: int) -> Image.Image:
    """Return the image in mode "1" or "L".

    Transparent pixels become the grey that "background" gives.
    """
    if image.mode.startswith(("I", "F")):
        raise ValueError(
            f"an image of mode {image.mode!r} has no fixed value for white; "
            "scale it to 0..255, and convert it to mode 'L'")
    if image.mode.endswith(("A", "a")) or "transparency" in image.info:
        image = image.convert("RGBA")
        greys = Image.new("L", image.size, background)
        greys.paste(image.convert("L"), mask=image.getchannel("A"))
        return greys
    return image if image.mode in ("1", "L") else image.convert("L")


def inverted(greys: Image.Image) -> Image.Image:
    # Mode "1" may store white as 1, which would invert to 254 and stay white.
    # Converting to mode "L" first makes every white pixel 255.
    return ImageChops.invert(greys.convert("L"))


def _encode(greys: Image.Image, bits: int) -> Image.Image:
    if bits == 1:
        return greys.convert("1", dither=Image.Dither.NONE)
    if bits == 16:
        greys = greys.convert("L")
        return Image.merge("LA", (greys.point(LOW_BYTE_OF_565),
                                  greys.point(HIGH_BYTE_OF_565)))
    return greys.convert(MODE_OF_BITS[bits])


def draw(device: Framebuffer, page: Page, greys: Image.Image,
         left: int, top: int) -> None:
    pixels = _encode(greys, page.bits)
    if pixels.width < page.width:
        rows = Image.frombytes(pixels.mode, (page.width, pixels.height),
                               device.read(page, top, pixels.height))
        rows.paste(pixels, (left, 0))
        pixels = rows
    device.write(page, top, pixels.tobytes())


def spread_over_cells(greys: Image.Image, cell_width: int,
                      cell_height: int) -> Image.Image:
    """Return a character module's pixels for an image of whole characters."""
    # On a character module, a bright pixel makes a dark dot.
    greys = inverted(greys)
    if cell_width == 5:
        return greys
    dots = greys.tobytes()
    pixels = bytearray(len(dots) // 5 * 8)
    for dot, pixel in enumerate(PIXEL_OF_DOT):
        pixels[pixel::8] = dots[dot::5]
    width = greys.width // 5 * 8
    wide = Image.frombytes("L", (width, greys.height), bytes(pixels))
    return wide.resize((width, greys.height // 8 * cell_height),
                       Image.Resampling.NEAREST)


def image_of_dots(content: bytes, size: tuple[int, int],
                  shades: int) -> Image.Image:
    greys = Image.frombytes("L", size, content.translate(GREY_OF_DARKNESS))
    return greys if shades > 2 else _encode(greys, 1)


def image_of_cells(content: bytes, size: tuple[int, int]) -> Image.Image:
    image = Image.new("1", size)
    for index, cell in enumerate(CELL.iter_unpack(content)):
        code, underline, blink, rows = cell
        if code >= FIRST_ROM_CODE and code != ord(" ") and not any(rows):
            rows = BOX
        if blink:
            rows = b"\x1f" * 7 + rows[7:]
        if underline:
            rows = rows[:7] + b"\x1f"
        dots = bytes(~row << 3 & 0xFF for row in rows)
        row, column = divmod(index, size[0] // 5)
        image.paste(Image.frombytes("1", (5, 8), dots), (5 * column, 8 * row))
    return image
