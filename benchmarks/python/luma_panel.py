"""Opens a Newhaven module with luma.oled as Debian ships it, with luma's own defaults."""

import fcntl
import os
import struct

from luma.core.device import device
from luma.core.interface.serial import spi
from luma.oled.device import ssd1322, ssd1322_nhd, ssd1325, ssd1351

GET_LINE_HANDLE = 0xC16CB403
SET_LINE_VALUES = 0xC040B409
REQUEST_OUTPUT = 2


class Gpio:
    """The part of RPi.GPIO that luma uses, on the GPIO character device that Pilotlight uses."""

    OUT, LOW, HIGH = 0, 0, 1
    LEVELS = (bytes(64), b"\1" + bytes(63))

    def __init__(self) -> None:
        self.chip = os.open("/dev/gpiochip0", os.O_RDWR)
        self.lines: dict[int, int] = {}

    def setup(self, pin: int, _direction: int) -> None:
        request = bytearray(struct.pack("I252xI64s32sIi", pin, REQUEST_OUTPUT, b"", b"luma", 1, 0))
        fcntl.ioctl(self.chip, GET_LINE_HANDLE, request)
        self.lines[pin] = struct.unpack_from("i", request, 360)[0]

    def output(self, pin: int, level: int) -> None:
        fcntl.ioctl(self.lines[pin], SET_LINE_VALUES, self.LEVELS[level])


def open_panel(model: str) -> device:
    """The stand-in has no clock, so luma's default one stays: both get the rated one on paper."""
    bus = spi(gpio=Gpio(), gpio_DC=24, gpio_RST=25)
    if model == "NHD-2.8-25664UCB2":
        return ssd1322(bus)
    if model == "NHD-1.27-12896ASC3":
        # With luma's start line, this glass shows RAM rows 32 to 127.
        return ssd1351(bus, height=96, v_offset=32, bgr=True)
    return ssd1325(bus) if model == "NHD-2.7-12864UCY3" else ssd1322_nhd(bus)
