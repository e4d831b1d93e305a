package pilotlight.transport.linux.device;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import pilotlight.foundation.device.LineName;
import pilotlight.foundation.device.LineName.ByOffset;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;
import pilotlight.transport.core.Board.Line;

/**
 * Finds a line by its name, or by {@code chip:offset} with the chip as a path, name or label. It
 * asks the kernel each time, since chips come and go. Thread-safe.
 */
public final class GpioDirectory {
  /** Where each chip was last seen. In a container, a node need not have its chip's name. */
  private final Map<String, String> paths = new ConcurrentHashMap<>();

  /** Finds the line that a setting names. */
  public Line find(String setting, String text) throws IOException {
    ByOffset place = LineName.of(text) instanceof ByOffset given ? given : null;
    if (place != null && place.chip().startsWith("/")) {
      try (GpioChip chip = visit(setting, place.chip())) {
        return lineOf(chip, setting, place.offset());
      }
    }
    Search search = new Search(setting, text, place);
    for (String path : NodeKind.GPIO.present()) {
      search.lookIn(path);
    }
    return search.result();
  }

  /** Opens the chip of a line that was found here. */
  public GpioChip chipOf(String setting, Line line) throws IOException {
    return GpioChip.open(setting, paths.getOrDefault(line.chip(), "/dev/" + line.chip()));
  }

  private GpioChip visit(String setting, String path) throws IOException {
    GpioChip chip = GpioChip.open(setting, path);
    paths.put(chip.name(), path);
    return chip;
  }

  private static Line lineOf(GpioChip chip, String setting, int offset) throws IOException {
    if (offset >= chip.lineCount()) {
      throw new IOException(
          "%s: %s has no line %d. Its lines are 0 to %d."
              .formatted(setting, chip.name(), offset, chip.lineCount() - 1));
    }
    return new Line(chip.name(), offset);
  }

  /** One look through all chips. A chip that is reached twice, through a link, counts once. */
  private final class Search {
    private final String setting;
    private final String text;
    private final @Nullable ByOffset chipAndOffset;
    private final Set<Line> found = new LinkedHashSet<>();
    private final Set<String> chips = new LinkedHashSet<>();
    private final List<String> lineNames = new ArrayList<>();
    private @Nullable IOException obstacle;

    Search(String setting, String text, @Nullable ByOffset chipAndOffset) {
      this.setting = setting;
      this.text = text;
      this.chipAndOffset = chipAndOffset;
    }

    void lookIn(String path) {
      try (GpioChip chip = visit(setting, path)) {
        chips.add(chip.name() + " (" + Quote.printable(chip.label()) + ")");
        if (chipAndOffset != null
            && List.of(chip.name(), chip.label(), path.substring(path.lastIndexOf('/') + 1))
                .contains(chipAndOffset.chip())) {
          found.add(lineOf(chip, setting, chipAndOffset.offset()));
          return;
        }
        for (LineInfo line : chip.lines()) {
          lineNames.add(line.name());
          if (line.name().equals(text)) {
            found.add(new Line(chip.name(), line.offset()));
          }
        }
      } catch (IOException e) {
        obstacle = e; // It matters only if no other chip has the line.
      }
    }

    Line result() throws IOException {
      if (found.size() == 1) {
        return found.iterator().next();
      }
      if (found.isEmpty() && obstacle != null) {
        throw obstacle;
      }
      throw new IOException(setting + ": " + complaint());
    }

    private String complaint() {
      if (!found.isEmpty()) {
        return Quote.of(text) + " could be any of " + found + ". Write one of those.";
      }
      if (chips.isEmpty()) {
        return "this machine has no /dev/gpiochip node (ENOENT). " + NodeKind.GPIO.enabling();
      }
      if (chipAndOffset != null) {
        return "no GPIO chip has the name or label %s. There are %s."
            .formatted(Quote.of(chipAndOffset.chip()), String.join(", ", chips));
      }
      lineNames.removeIf(String::isEmpty);
      return "no GPIO line is named %s.%s Write a name or chip:offset; %s"
          .formatted(Quote.of(text), hint(), NodeKind.SEE_DOCTOR);
    }

    private String hint() {
      return Spelling.didYouMean(text.matches("\\d+") ? "GPIO" + text : text, lineNames);
    }
  }
}
