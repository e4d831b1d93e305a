package pilotlight.simulator.chip;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;

/** What a module's glass makes of its controller's state while it is lit. */
public record Optics(Product product, Controller controller) {
  /** Light is linear in pulse width and current; a monitor's pixel values are not. */
  private static final double MONITOR_GAMMA = 2.2;

  /** Returns the pixel values that are scanned out. Grey level n is {@code 17 * n}. */
  public Frame picture() {
    return withColorsAsBonded(scan(Duration.ZERO));
  }

  private Frame scan(Duration scrolling) {
    Size size = product.bonding().size();
    Frame frame = new Frame(size);
    for (int y = 0; y < size.height(); y++) {
      int row = rowAt(y);
      int moved = controller.scrolled(row, scrolling);
      for (int x = 0; row != Controller.NO_ROW && x < size.width(); x++) {
        frame.set(
            x,
            y,
            switch (controller.mode) {
              case ALL_OFF -> 0;
              case ALL_ON -> 0xFFFFFF;
              case NORMAL -> pixel(x, row, moved);
              case INVERSE -> pixel(x, row, moved) ^ 0xFFFFFF;
            });
      }
    }
    return frame;
  }

  /**
   * Returns the light, for a monitor. The rated current gives the full tint.
   *
   * @param scrolling for how long the controller's scroll has run, if it does
   */
  public Frame light(Duration scrolling) {
    int[] red = response(0);
    int[] green = response(1);
    int[] blue = response(2);
    Frame frame = scan(scrolling);
    int[] pixels = frame.pixels();
    Arrays.setAll(
        pixels,
        i ->
            red[pixels[i] >> 16] << 16
                | green[pixels[i] >> 8 & 0xFF] << 8
                | blue[pixels[i] & 0xFF]);
    return withColorsAsBonded(frame);
  }

  private Frame withColorsAsBonded(Frame frame) {
    if (product.bonding().swapsRedAndBlue()) {
      int[] pixels = frame.pixels();
      Arrays.setAll(pixels, i -> Integer.reverseBytes(pixels[i]) >>> 8);
    }
    return frame;
  }

  /** Returns the current of red (0), green (1) or blue (2), as a share of the rated one. */
  public double drive(int channel) {
    return controller.current(channel) / product.ratedCurrent().get(channel);
  }

  /** Returns the grey table in force: each level's pulse width in clocks. */
  public List<Integer> pulseWidths() {
    return Arrays.stream(controller.pulseWidths()).boxed().toList();
  }

  /** Returns what a person would see wrong if the display went on now. */
  public Optional<String> flaw() {
    if (product.bonding().usualComLayout() && !controller.comLayoutFits()) {
      return Optional.of("the remap's COM layout is not that of this glass");
    }
    Size size = product.bonding().size();
    for (int y = 0; controller.mode != Controller.Mode.ALL_OFF && y < size.height(); y++) {
      int row = rowAt(y);
      for (int x = 0; row != Controller.NO_ROW && x < size.width(); x++) {
        if (!controller.ram.isWritten(segmentAt(x), row)) {
          return Optional.of("the RAM of pixel " + x + "," + y + " was never written");
        }
      }
    }
    return Optional.empty();
  }

  private int rowAt(int y) {
    int com = product.bonding().coms().get(y);
    return com == Bonding.NO_COM ? Controller.NO_ROW : controller.rowOn(com);
  }

  private int segmentAt(int x) {
    return product.bonding().leftSegment() + x * product.bonding().segmentStep();
  }

  private int pixel(int x, int row, int moved) {
    int cell =
        controller.ram.get(Math.floorMod(segmentAt(x) - moved, controller.ram.segments()), row);
    if (controller instanceof Ssd1351) {
      return cell;
    }
    // Where a pixel has two segments, each gives half of its light.
    int twin = controller.ram.get(segmentAt(x) + product.bonding().segmentStep() / 2, row);
    return (cell + twin) * 17 / 2 * 0x010101;
  }

  private int[] response(int channel) {
    int[] widths = controller.pulseWidths();
    double longest = Math.max(1, Arrays.stream(widths).max().orElse(0));
    int tint = product.tint() >> (16 - 8 * channel) & 0xFF;
    int[] response = new int[256];
    for (int value = 0; value < response.length; value++) {
      double light = Math.min(1, widths[value * widths.length / 256] / longest * drive(channel));
      response[value] = (int) Math.round(tint * Math.pow(light, 1 / MONITOR_GAMMA));
    }
    return response;
  }
}
