package com.example.compass;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Value;
import pilotlight.api.widget.Canvas;

class CompassTest {
  /** A canvas that keeps the ends of its lines. */
  private record Sketch(Size size, int color, List<Point> tips) implements Canvas {
    @Override
    public void line(Point from, Point to, int rgb) {
      tips.add(to);
    }

    @Override
    public void fill(Box box, int rgb) {}

    @Override
    public void circle(Box box, int rgb) {}

    @Override
    public void text(String text, Box box, int rgb) {}

    @Override
    public void redrawIn(Duration delay) {}
  }

  private final Sketch sketch = new Sketch(new Size(49, 49), 0xFFFFFF, new ArrayList<>());

  @ParameterizedTest
  @CsvSource({"0, 24, 4", "90, 44, 24", "180, 24, 44", "-90, 4, 24"})
  void theNeedlePointsToTheBearing(BigDecimal degrees, int x, int y) {
    new Compass("wind", 0xFF0000)
        .draw(sketch, name -> new Reading(Quality.GOOD, new Value.Numeric(degrees), "", "", ""));
    assertThat(sketch.tips()).containsExactly(new Point(x, y));
  }

  @Test
  void thereIsNoNeedleWithoutAValue() {
    new Compass("wind", 0xFF0000).draw(sketch, name -> Reading.UNSEEN);
    assertThat(sketch.tips()).isEmpty();
  }
}
