"""Draws one picture on each of four panels with luma.oled, for ForeignDriverTest."""

import fcntl
import os
import struct

from luma.core.interface.serial import spi
from luma.oled.device import ssd1322, ssd1322_nhd, ssd1325, ssd1351
from PIL import Image

GET_LINE_HANDLE = 0xC16CB403
SET_LINE_VALUES = 0xC040B409


class Gpio:
    """As much of RPi.GPIO as luma uses, on the GPIO character device."""

    LOW, HIGH, OUT = 0, 1, 2

    def __init__(self) -> None:
        self.chip = os.open("/dev/gpiochip0", os.O_RDWR)
        self.lines: dict[int, int] = {}

    def setup(self, pin: int, direction: int) -> None:
        request = bytearray(struct.pack("I252xI64x32sIi", pin, direction, b"luma", 1, 0))
        fcntl.ioctl(self.chip, GET_LINE_HANDLE, request)
        self.lines[pin] = struct.unpack_from("i", request, 360)[0]

    def output(self, pin: int, level: int) -> None:
        fcntl.ioctl(self.lines[pin], SET_LINE_VALUES, struct.pack("B63x", level))


def card(size: tuple[int, int], colour: bool) -> Image.Image:
    image = Image.new("RGB", size)
    for y in range(size[1]):
        for x in range(size[0]):
            bits = (x * x + 3 * x * y + y // 2) % 11
            image.putpixel((x, y), tuple(255 * (bits >> n * colour & 1) for n in range(3)))
    return image


def main() -> None:
    gpio = Gpio()
    buses = [
        spi(gpio=gpio, port=n // 2, device=n % 2, gpio_DC=1 + n, gpio_RST=10 + n) for n in range(4)
    ]
    # With luma's defaults, this glass shows RAM from row 32, and takes blue first.
    coloured = ssd1351(buses[3], width=128, height=96, v_offset=32, bgr=True)
    for device in ssd1322(buses[0]), ssd1322_nhd(buses[1]), ssd1325(buses[2]), coloured:
        device.persist = True
        device.display(card(device.size, device is coloured))


main()
