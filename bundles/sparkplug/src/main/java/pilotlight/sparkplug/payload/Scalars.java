package pilotlight.sparkplug.payload;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.tag.Value;

/** Turns what is on the wire into a value, by Sparkplug's data type. */
public final class Scalars {
  static final int BOOLEAN = 11;

  private static final int INT8 = 1;
  private static final int INT16 = 2;
  private static final int INT32 = 3;
  private static final int INT64 = 4;
  private static final int UINT8 = 5;
  private static final int UINT16 = 6;
  private static final int UINT32 = 7;
  private static final int UINT64 = 8;
  private static final int DATE_TIME = 13;

  /** The last scalar type. Data sets, bytes, files, templates and arrays follow. */
  private static final int UUID = 15;

  private Scalars() {}

  /** Tells whether a raw value can be read without knowing its type. An integer's sign cannot. */
  public static boolean speaksForItself(@Nullable Object raw) {
    return !(raw instanceof Long);
  }

  /** Returns the value of {@link Metric#raw}. */
  public static Value of(@Nullable Object raw, int type) throws RefusedException {
    if (type > UUID) {
      throw new RefusedException("the metric is no single value, but of data type " + type);
    }
    if (raw == null) {
      throw new RefusedException("the value is null");
    }
    if (raw instanceof Long bits) {
      return integer(bits, type);
    }
    if (raw instanceof Number real) {
      if (!Double.isFinite(real.doubleValue())) {
        throw new RefusedException("the value is " + real);
      }
      // By way of its text, a float's 0.1 does not turn into 0.10000000149.
      return new Value.Numeric(new BigDecimal(real.toString()));
    }
    return raw instanceof Boolean on ? new Value.Flag(on) : new Value.Text(raw.toString());
  }

  /**
   * Signed numbers travel in unsigned fields, and senders differ in how far they extend the sign.
   */
  private static Value integer(long bits, int type) throws RefusedException {
    return switch (type) {
      case INT8 -> number((byte) bits);
      case INT16 -> number((short) bits);
      case INT32 -> new Value.Numeric(new BigDecimal((int) bits));
      case INT64 -> number(bits);
      case UINT8 -> number(bits & 0xFF);
      case UINT16 -> number(bits & 0xFFFF);
      case UINT32 -> number(bits & 0xFFFF_FFFFL);
      case UINT64 -> new Value.Numeric(new BigDecimal(Long.toUnsignedString(bits)));
      case DATE_TIME -> new Value.Text(Instant.ofEpochMilli(bits).toString());
      default -> throw new RefusedException("an integer came for a metric of data type " + type);
    };
  }

  private static Value number(long value) {
    return new Value.Numeric(BigDecimal.valueOf(value));
  }
}
