package pilotlight.api.tag;

import java.math.BigDecimal;

/** What a tag holds. */
public sealed interface Value {
  /** A number, exact, so that 64-bit counters keep every digit. */
  record Numeric(BigDecimal number) implements Value {}

  /** A truth value. */
  record Flag(boolean on) implements Value {}

  /** Anything else that could be read. */
  record Text(String text) implements Value {}
}
