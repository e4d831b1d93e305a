package com.example.compass;

import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Point;
import pilotlight.api.tag.Readings;
import pilotlight.api.widget.Canvas;
import pilotlight.api.widget.Widget;

/** A needle that points to a bearing, in degrees clockwise from north. */
record Compass(String tag, int needleColor) implements Widget {
  @Override
  public void draw(Canvas canvas, Readings tags) {
    int x = canvas.size().width() / 2;
    int y = canvas.size().height() / 2;
    int radius = Math.min(x, y) - 1;
    canvas.circle(new Box(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1), canvas.color());
    canvas.text("N", new Box(x - 4, y - radius + 3, 9, 8), canvas.color());
    // Without a value there is no needle. The panel marks the box of a tag that is not good.
    tags.read(tag)
        .number()
        .map(degrees -> Math.toRadians(degrees.doubleValue()))
        .map(
            angle ->
                new Point(x + reach(Math.sin(angle), radius), y - reach(Math.cos(angle), radius)))
        .ifPresent(tip -> canvas.line(new Point(x, y), tip, needleColor));
  }

  private static int reach(double share, int radius) {
    return (int) Math.round(share * (radius - 3));
  }
}
