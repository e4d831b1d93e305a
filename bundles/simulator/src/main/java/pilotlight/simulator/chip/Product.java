package pilotlight.simulator.chip;

import static pilotlight.api.transport.Bus.PARALLEL_6800;
import static pilotlight.api.transport.Bus.PARALLEL_8080;
import static pilotlight.api.transport.Bus.SPI;
import static pilotlight.api.transport.Bus.SPI_3WIRE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import pilotlight.api.graphics.Size;
import pilotlight.api.transport.Bus;

/**
 * A display module: a controller, and how a glass is bonded to it.
 *
 * @param tint the colour of a lit pixel; white for a colour glass
 * @param ratedCurrent of red, green and blue in the datasheet's init, as shares of the most
 */
public record Product(
    String model,
    Function<Controller.Observer, Controller> controller,
    Set<Bus> buses,
    Bonding bonding,
    int tint,
    List<Double> ratedCurrent) {

  private static final int BLUE = 0x40B4FF;
  private static final int WHITE = 0xFFFFFF;
  private static final int YELLOW = 0xFFD21E;

  private static final Bonding WIDE = new Bonding(new Size(256, 64), 112, 1, 63);
  private static final Bonding DOUBLED = new Bonding(new Size(128, 64), 367, -2, 63);

  private static final List<Product> ALL =
      List.of(
          ssd1322("NHD-2.8-25664UCB2", WIDE, BLUE),
          ssd1322("NHD-2.7-12864WDW3-M", DOUBLED, WHITE),
          ssd1322("NHD-2.7-12864WDY3", DOUBLED, YELLOW),
          ssd1322("NHD-2.7-12864WDY3-CTP", DOUBLED, YELLOW),
          new Product(
              "NHD-1.27-12896ASC3",
              Ssd1351::new,
              Set.of(SPI, SPI_3WIRE),
              new Bonding(new Size(128, 96), 0, 1, 95),
              WHITE,
              List.of(0x8A / 255.0, 0x51 / 255.0, 0x8A / 255.0)),
          new Product(
              "NHD-2.7-12864UCY3",
              Ssd1325::new,
              Set.of(SPI, PARALLEL_8080, PARALLEL_6800),
              new Bonding(new Size(128, 64), 0, 1, 75),
              YELLOW,
              List.of(1.0, 1.0, 1.0)));

  /**
   * Which outputs of the controller reach which pixels.
   *
   * @param leftSegment drives the leftmost pixel
   * @param segmentStep from one pixel to the next on its right; 2 or -2 if a pixel has two segments
   * @param topCom drives the top row; the rows below count down from it
   */
  public record Bonding(Size size, int leftSegment, int segmentStep, int topCom) {}

  /** Finds a module by its part number. */
  public static Optional<Product> named(String model) {
    return ALL.stream().filter(product -> product.model.equalsIgnoreCase(model)).findFirst();
  }

  /** Returns the part numbers of all modules. */
  public static List<String> models() {
    return ALL.stream().map(Product::model).toList();
  }

  private static Product ssd1322(String model, Bonding bonding, int tint) {
    double rated = 0x9F / 255.0;
    return new Product(
        model, Ssd1322::new, Set.of(Bus.values()), bonding, tint, List.of(rated, rated, rated));
  }
}
