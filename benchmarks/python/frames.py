"""Draws the workloads' frames with Pillow, so that neither driver's own renderer shapes them.

Usage: frames.py FONTS FOLDER WIDTHxHEIGHT grey|color SCALE
SCALE sizes what changes: the numbers and the curve.
Writes FOLDER/<workload>.rgb: frames of 8-bit RGB, one after the other. The same on every run.
"""

import math
import random
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

FRAMES = 61  # The first only sets the scene.
WHITE, GREY, GREEN, AMBER = "#ffffff", "#888888", "#00e060", "#ffb000"


@cache
def font(folder: Path, size: int, bold: bool) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(str(folder / f"DejaVuSans{'-Bold' if bold else ''}.ttf"), size)


def pressures(count: int) -> list[float]:
    """A slow swing with sensor noise, in bar, of which no two in a row read the same."""
    noise = random.Random(8)
    values = [5.0]
    while len(values) < count:
        value = round(5 + 3 * math.sin(len(values) / 14) + noise.gauss(0, 0.15), 2)
        if value != values[-1]:
            values.append(value)
    return values


class Scenes:
    """Each workload draws its frame number n."""

    def __init__(self, fonts: Path, width: int, height: int, scale: float) -> None:
        self.fonts, self.width, self.height, self.scale = fonts, width, height, scale
        self.values = pressures(width + FRAMES)

    def scaled(self, size: int) -> int:
        return round(size * self.scale)

    def text(self, draw: ImageDraw.ImageDraw, at: tuple[int, int], words: str, size: int,
             anchor: str = "la", color: str = WHITE) -> None:
        draw.fontmode = "1" if size <= 11 else "L"
        draw.text(at, words, color, font(self.fonts, size, size > 16), anchor)

    def readout(self, draw: ImageDraw.ImageDraw, n: int) -> None:
        right, bottom, value = self.width - 1, self.height - 1, self.values[n]
        self.text(draw, (0, 0), "Pump 2 pressure", 10, color=GREY)
        self.text(draw, (right - 24, self.height // 2 + 10), f"{value:.2f}", self.scaled(26),
                  "rs")
        self.text(draw, (right, self.height // 2 + 10), "bar", 10, "rs", GREY)
        draw.rectangle((0, bottom - 9, right, bottom), outline=GREY)
        draw.rectangle((2, bottom - 7, 2 + round((right - 4) * value / 10), bottom - 2), GREEN)

    def clock(self, draw: ImageDraw.ImageDraw, n: int) -> None:
        self.text(draw, (0, 0), f"12:{34 + n // 60}:{n % 60:02}", self.scaled(14))
        if n % 2:
            draw.rectangle((self.width - 4, self.height - 4, self.width, self.height), GREEN)

    def trend(self, draw: ImageDraw.ImageDraw, n: int) -> None:
        shown = self.values[n:n + self.width]
        self.text(draw, (0, 0), "Pressure", 10, color=GREY)
        self.text(draw, (self.width - 1, 0), f"{shown[-1]:.2f} bar", self.scaled(14), "ra")
        bottom = self.height - 1
        span = self.scaled(bottom - 16)
        draw.line([(x, bottom - round(span * v / 10)) for x, v in enumerate(shown)], AMBER)

    def status(self, draw: ImageDraw.ImageDraw, n: int) -> None:
        rows = [("Flow", f"{20 * self.values[n]:.0f} m3/h"), ("Current", "14.2 A"),
                ("Sump level", "63 %"), ("Pump 2", "running")]
        for index, (name, value) in enumerate(rows):
            top = index * self.height // len(rows)
            self.text(draw, (0, top), name, 11, color=GREY)
            self.text(draw, (self.width - 1, top), value, 11, "ra")

    def page(self, draw: ImageDraw.ImageDraw, n: int) -> None:
        (self.readout, self.status, self.trend)[n % 3](draw, n)

    def frame(self, scene: Callable[[ImageDraw.ImageDraw, int], None], n: int) -> Image.Image:
        image = Image.new("RGB", (self.width, self.height))
        scene(ImageDraw.Draw(image), n)
        return image

    def noise(self, n: int) -> Image.Image:
        pixels = random.Random(n).randbytes(3 * self.width * self.height)
        return Image.frombytes("RGB", (self.width, self.height), pixels)


def exact(image: Image.Image, color: bool) -> bytes:
    """Rounds to what the glass can show, so that both drivers must give the very same picture."""
    if not color:
        return image.convert("L").point(lambda v: (v + 8) // 17 * 17).convert("RGB").tobytes()
    five = [v & 0xF8 | v >> 5 for v in range(256)]
    six = [v & 0xFC | v >> 6 for v in range(256)]
    return image.point(five + six + five).tobytes()


def main(fonts: str, folder: str, size: str, kind: str, scale: str) -> None:
    width, height = map(int, size.split("x"))
    scenes = Scenes(Path(fonts), width, height, float(scale))
    workloads = {
        scene.__name__: [scenes.frame(scene, n) for n in range(FRAMES)]
        for scene in (scenes.readout, scenes.clock, scenes.trend, scenes.page)
    }
    workloads["noise"] = [scenes.noise(n) for n in range(FRAMES)]
    for name, images in workloads.items():
        Path(folder, f"{name}.rgb").write_bytes(b"".join(exact(i, kind == "color") for i in images))


if __name__ == "__main__":
    main(*sys.argv[1:])
