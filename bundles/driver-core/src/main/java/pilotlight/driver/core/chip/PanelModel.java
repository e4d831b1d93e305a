package pilotlight.driver.core.chip;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.Size;
import pilotlight.api.transport.Bus;

/**
 * One display module, as its datasheet describes it.
 *
 * @param firstColumn the column address of the glass's left edge
 * @param blueFirst whether the glass has red and blue the other way round than Newhaven's
 * @param hz the SPI clock to use unless told otherwise
 * @param maxHz the fastest SPI clock that the datasheet allows
 * @param recommended the initialisation that the rated life holds for, up to but without switching
 *     the display on
 * @param init that, with the registers that settings replace
 */
public record PanelModel(
    Glass glass,
    PixelFormat format,
    int firstColumn,
    boolean blueFirst,
    Set<Bus> buses,
    int hz,
    int maxHz,
    boolean hasShutdownPin,
    List<Command> recommended,
    List<Command> init) {
  /** Stands in where no life is published: the lowest of Newhaven's ratings. */
  public static final Duration ASSUMED_LIFE = Duration.ofHours(10_000);

  public PanelModel {
    recommended = List.copyOf(recommended);
    buses = Set.copyOf(buses);
    init = List.copyOf(init);
  }

  /** Starts to describe a design, which several part numbers may share. */
  public static Design of(int width, int height, PixelFormat format) {
    return new Design(new Size(width, height), format);
  }

  /** Returns the part number. */
  public String name() {
    return glass.model();
  }

  /** Returns the number of column addresses that the glass spans. */
  public int columns() {
    return glass.size().width() / format.pixelsPerColumn();
  }

  public int rows() {
    return glass.size().height();
  }

  /** What the modules of one design have in common. */
  public static final class Design {
    private final Size size;
    private final PixelFormat format;
    private int firstColumn;
    private Set<Bus> buses = EnumSet.allOf(Bus.class);
    private int hz;
    private int maxHz;
    private boolean hasShutdownPin;
    private List<Command> init = List.of();

    private Design(Size size, PixelFormat format) {
      this.size = size;
      this.format = format;
    }

    public Design firstColumn(int address) {
      firstColumn = address;
      return this;
    }

    /** Limits the buses that the module can be strapped for. */
    public Design buses(Bus first, Bus... others) {
      buses = EnumSet.of(first, others);
      return this;
    }

    public Design clock(int usualHz, int limitHz) {
      hz = usualHz;
      maxHz = limitHz;
      return this;
    }

    public Design shutdownPin() {
      hasShutdownPin = true;
      return this;
    }

    public Design init(Command... commands) {
      init = List.of(commands);
      return this;
    }

    /** Takes a list from a maker's example program, which leaves much to the reset. */
    public Design init(InitRules rules, Command... commands) {
      init = rules.complete(List.of(commands));
      return this;
    }

    /** Returns the module that is sold under this number. */
    public PanelModel part(String number, int tint, Duration ratedLife) {
      Glass glass = new Glass(number, size, format.depth(), tint, ratedLife);
      return new PanelModel(
          glass, format, firstColumn, false, buses, hz, maxHz, hasShutdownPin, init, init);
    }
  }
}
