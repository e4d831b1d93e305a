"""A readout with a bar, as one would write it with paho, Pillow and luma.oled.

It draws the screen of LatencyRace.java, straight from the network thread.
Usage: luma_mqtt.py MODEL FONTS PORT TOPIC
"""

import sys

import paho.mqtt.client as mqtt
from PIL import Image, ImageDraw, ImageFont

from luma_panel import open_panel


def main(model: str, fonts: str, port: str, topic: str) -> None:
    panel = open_panel(model)
    small = ImageFont.truetype(f"{fonts}/DejaVuSans.ttf", 10)
    large = ImageFont.truetype(f"{fonts}/DejaVuSans-Bold.ttf", 26)
    background = Image.new("RGB", panel.size)
    still = ImageDraw.Draw(background)
    still.text((0, 0), "Pump 2 pressure", "white", small)
    still.text((255, 42), "bar", "white", small, "rs")
    still.rectangle((0, 54, 255, 63), outline="grey")

    def on_message(_client: mqtt.Client, _data: None, message: mqtt.MQTTMessage) -> None:
        value = float(message.payload)
        image = background.copy()
        draw = ImageDraw.Draw(image)
        draw.text((231, 42), f"{value:.2f}", "white", large, "rs")
        draw.rectangle((2, 56, 2 + round(251 * value / 10), 61), "white")
        panel.display(image)

    client = mqtt.Client()
    client.on_connect = lambda *_: client.subscribe(topic)
    client.on_message = on_message
    client.connect("127.0.0.1", int(port))
    client.loop_forever()


if __name__ == "__main__":
    main(*sys.argv[1:])
