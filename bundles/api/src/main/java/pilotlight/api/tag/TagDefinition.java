package pilotlight.api.tag;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tag as a screen declares it.
 *
 * @param address absent for a tag that is fed only by {@link Tags#set}
 * @param path the field that holds the value
 * @param timestampPath the field that holds the time of measurement, if any
 * @param staleAfter the age at which a good value turns stale, if any
 */
public record TagDefinition(
    String name,
    @Nullable TagAddress address,
    FieldPath path,
    @Nullable FieldPath timestampPath,
    @Nullable Duration staleAfter,
    Format format) {

  /** Returns a tag with no source that shows whatever it is given. */
  public static TagDefinition plain(String name) {
    return new TagDefinition(name, null, FieldPath.WHOLE, null, null, Format.PLAIN);
  }

  /**
   * From the plant's value to the operator's: {@code value * scale + offset}, then words or digits.
   *
   * @param decimals absent to show the digits that came
   * @param words from a code, as the screen spells it, to the word to show
   */
  public record Format(
      BigDecimal scale,
      BigDecimal offset,
      @Nullable Integer decimals,
      String unit,
      Map<String, String> words) {

    public static final Format PLAIN =
        new Format(BigDecimal.ONE, BigDecimal.ZERO, null, "", Map.of());

    public Format {
      words = Map.copyOf(words);
    }
  }
}
