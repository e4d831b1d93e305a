package pilotlight.driver.core.settings;

import java.util.List;
import pilotlight.api.RefusedException;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.driver.core.chip.Dialect;
import pilotlight.driver.core.settings.Framing.Reuse;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;

/** The keys that say how a frame's windows go to the controller. */
final class FramingKeys {
  private static final Key<Reuse> REUSE =
      Key.withDefault(
          "window.reuse",
          Syntax.typed(Syntax.choice(Reuse.class).type(), FramingKeys::reuse),
          "frame",
          "When an address range that the controller has is left out: never, frame or always.");
  private static final Key<Boolean> HOLD =
      Key.withDefault(
          "spi.hold",
          Syntax.flag(),
          "true",
          "Whether /CS stays low from an SSD1325's pixels to their NOP.");

  static final List<Key<?>> ALL = List.of(REUSE, HOLD);

  private FramingKeys() {}

  /** An exchange keeps a chip select on a line low anyway. */
  static Framing framing(Values values, Dialect dialect, DisplayWiring wiring) {
    boolean ownChipSelect = !wiring.lines().containsKey(Signal.CHIP_SELECT);
    return new Framing(
        values.get(REUSE), values.get(HOLD) && ownChipSelect && dialect.afterPixels().isPresent());
  }

  /** Files of 0.1.0 say true or false. */
  private static Reuse reuse(String text) throws RefusedException {
    try {
      return Syntax.flag().parse(text) ? Reuse.ALWAYS : Reuse.NEVER;
    } catch (RefusedException noFlag) {
      return Syntax.choice(Reuse.class).parse(text);
    }
  }
}
