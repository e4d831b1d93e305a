package pilotlight.simulator.chip;

import static pilotlight.api.transport.Bus.PARALLEL_6800;
import static pilotlight.api.transport.Bus.PARALLEL_8080;
import static pilotlight.api.transport.Bus.SPI;
import static pilotlight.api.transport.Bus.SPI_3WIRE;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pilotlight.api.graphics.Size;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayWiring;

/**
 * A display module: a controller, and how a glass is bonded to it.
 *
 * @param tint the colour of a lit pixel; white for a colour glass
 * @param ratedCurrent of red, green and blue in the datasheet's init, as shares of the most
 */
public record Product(
    String model, Chip chip, Set<Bus> buses, Bonding bonding, int tint, List<Double> ratedCurrent) {

  private static final int BLUE = 0x40B4FF;
  private static final int WHITE = 0xFFFFFF;
  private static final int YELLOW = 0xFFD21E;

  private static final Bonding WIDE = Bonding.downFrom(63, new Size(256, 64), 112, 1);
  private static final Bonding DOUBLED = Bonding.downFrom(63, new Size(128, 64), 367, -2);

  private static final List<Product> ALL =
      List.of(
          ssd1322("NHD-2.8-25664UCB2", WIDE, BLUE),
          ssd1322("NHD-2.7-12864WDW3-M", DOUBLED, WHITE),
          ssd1322("NHD-2.7-12864WDY3", DOUBLED, YELLOW),
          ssd1322("NHD-2.7-12864WDY3-CTP", DOUBLED, YELLOW),
          new Product(
              "NHD-1.27-12896ASC3",
              Chip.SSD1351,
              Set.of(SPI, SPI_3WIRE),
              Bonding.downFrom(95, new Size(128, 96), 0, 1),
              WHITE,
              List.of(0x8A / 255.0, 0x51 / 255.0, 0x8A / 255.0)),
          new Product(
              "NHD-2.7-12864UCY3",
              Chip.SSD1325,
              Set.of(SPI, PARALLEL_8080, PARALLEL_6800),
              Bonding.downFrom(75, new Size(128, 64), 0, 1),
              YELLOW,
              List.of(1.0, 1.0, 1.0)),
          new Product(
              "ER-OLEDM032-1",
              Chip.SSD1322,
              Set.of(SPI),
              WIDE,
              WHITE,
              Collections.nCopies(3, 0x80 / 255.0)),
          square("Adafruit-1431", 0xC8, 0x80, 0xC8),
          square("Waveshare-1.5inch-RGB", 0xC0, 0x80, 0xC8));

  /** The controllers that are emulated. */
  public enum Chip {
    SSD1322,
    SSD1325,
    SSD1351;

    /** Returns one that has just been reset. */
    public Controller create(Controller.Observer observer) {
      return switch (this) {
        case SSD1322 -> new Ssd1322(observer);
        case SSD1325 -> new Ssd1325(observer);
        case SSD1351 -> new Ssd1351(observer);
      };
    }
  }

  /**
   * Returns a module on which the description's init list gives the rated current and an upright
   * picture.
   */
  public static Optional<Product> described(String model, DisplayWiring.Described module) {
    return Stream.of(Chip.values())
        .filter(chip -> chip.name().equals(module.controller()))
        .findFirst()
        .map(
            chip -> {
              Controller sample = chip.create(Controller.Observer.NONE);
              module.init().forEach(sample::receiveCommand);
              // A colour that the list leaves dark has no rating to be a share of.
              List<Double> rated =
                  IntStream.range(0, 3)
                      .mapToObj(sample::current)
                      .map(it -> it > 0 ? it : 1)
                      .toList();
              return new Product(
                  model,
                  chip,
                  Set.of(Bus.values()),
                  Bonding.fittedTo(sample, module),
                  module.tint(),
                  rated);
            });
  }

  /** Finds a module by its part number. */
  public static Optional<Product> named(String model) {
    return ALL.stream().filter(product -> product.model.equalsIgnoreCase(model)).findFirst();
  }

  /** Returns the part numbers of all modules. */
  public static List<String> models() {
    return ALL.stream().map(Product::model).toList();
  }

  private static Product square(String model, int red, int green, int blue) {
    return new Product(
        model,
        Chip.SSD1351,
        Set.of(SPI),
        Bonding.downFrom(127, new Size(128, 128), 0, 1),
        WHITE,
        List.of(red / 255.0, green / 255.0, blue / 255.0));
  }

  private static Product ssd1322(String model, Bonding bonding, int tint) {
    double rated = 0x9F / 255.0;
    return new Product(
        model, Chip.SSD1322, Set.of(Bus.values()), bonding, tint, List.of(rated, rated, rated));
  }
}
