"""luma.oled's side of the drivers' race. DriverRace.java describes the commands.

Usage: luma_frames.py MODEL
"""

import statistics
import sys
import time
from pathlib import Path

from luma.core.device import device
from PIL import Image

from luma_panel import open_panel

PASSES = 3


def load(path: Path, size: tuple[int, int]) -> list[Image.Image]:
    data, length = path.read_bytes(), 3 * size[0] * size[1]
    return [Image.frombytes("RGB", size, data[at:at + length])
            for at in range(0, len(data), length)]


def nanos_per_frame(panel: device, frames: list[Image.Image]) -> float:
    panel.display(frames[0])
    start = time.thread_time_ns()
    for frame in frames[1:]:
        panel.display(frame)
    return (time.thread_time_ns() - start) / (len(frames) - 1)


def main(model: str) -> None:
    panel = open_panel(model)
    frames: list[Image.Image] = []
    for line in sys.stdin:
        verb, _, argument = line.strip().partition(" ")
        answer = 0.0
        if verb == "load":
            frames = load(Path(argument), panel.size)
        elif verb == "show":
            panel.display(frames[int(argument)])
        else:
            answer = statistics.median(nanos_per_frame(panel, frames) for _ in range(PASSES))
        print(answer, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
