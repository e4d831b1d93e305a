package pilotlight.sparkplug.payload;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;

/**
 * One metric of a message. Data may leave out the name and the type, which the birth has given.
 *
 * @param type Sparkplug's code for the data type; 0 if it is left out
 * @param raw a Long, Float, Double, Boolean or String, as on the wire; absent if null or no scalar
 * @param quality the {@code Quality} property; {@link #GOOD} if there is none
 */
public record Metric(
    @Nullable String name,
    @Nullable Long alias,
    @Nullable Instant measured,
    int type,
    boolean historical,
    @Nullable Object raw,
    int quality) {

  /** The lowest of the OPC codes for good quality, which go up to 255. */
  public static final int GOOD = 192;

  /** The quality of a value that the edge node itself has lost touch with. */
  public static final int STALE = 500;

  static final int NAME = 1;
  static final int DATATYPE = 4;
  static final int BOOLEAN_VALUE = 14;

  private static final int ALIAS = 2;
  private static final int TIMESTAMP = 3;
  private static final int IS_HISTORICAL = 5;
  private static final int IS_NULL = 7;
  private static final int PROPERTIES = 9;
  private static final int INT_VALUE = 10;
  private static final int LONG_VALUE = 11;
  private static final int FLOAT_VALUE = 12;
  private static final int DOUBLE_VALUE = 13;
  private static final int STRING_VALUE = 15;
  private static final int PROPERTY_KEY = 1;
  private static final int PROPERTY_VALUE = 2;
  private static final int PROPERTY_INT = 3;
  private static final int PROPERTY_LONG = 4;

  public boolean hasGoodQuality() {
    return quality >= GOOD && quality <= 255;
  }

  static Metric read(Fields in, @Nullable Instant sent) throws RefusedException {
    String name = null;
    Long alias = null;
    Instant measured = sent;
    int type = 0;
    boolean historical = false;
    boolean isNull = false;
    Object raw = null;
    int quality = GOOD;
    while (in.next()) {
      switch (in.number()) {
        case NAME -> name = in.text();
        case ALIAS -> alias = in.integer();
        case TIMESTAMP -> measured = in.integer() > 0 ? Instant.ofEpochMilli(in.integer()) : sent;
        case DATATYPE -> type = (int) in.integer();
        case IS_HISTORICAL -> historical = in.integer() != 0;
        case IS_NULL -> isNull = in.integer() != 0;
        case PROPERTIES -> quality = qualityIn(in);
        case INT_VALUE, LONG_VALUE -> raw = in.integer();
        case FLOAT_VALUE -> raw = in.single();
        case DOUBLE_VALUE -> raw = in.real();
        case BOOLEAN_VALUE -> raw = in.integer() != 0;
        case STRING_VALUE -> raw = in.text();
        default -> {}
      }
    }
    name = name == null || name.isEmpty() ? null : name;
    return new Metric(name, alias, measured, type, historical, isNull ? null : raw, quality);
  }

  /** A property set is a list of keys and a list of values, which pair up by their order. */
  private static int qualityIn(Fields metric) throws RefusedException {
    Fields keys = metric.message();
    Fields values = metric.message();
    while (skipTo(PROPERTY_KEY, keys) && skipTo(PROPERTY_VALUE, values)) {
      if (keys.text().equals("Quality")) {
        for (Fields value = values.message(); value.next(); ) {
          if (value.number() == PROPERTY_INT || value.number() == PROPERTY_LONG) {
            return (int) value.integer();
          }
        }
      }
    }
    return GOOD;
  }

  private static boolean skipTo(int number, Fields in) throws RefusedException {
    while (in.next()) {
      if (in.number() == number) {
        return true;
      }
    }
    return false;
  }
}
