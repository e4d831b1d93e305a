package pilotlight.compositor.command;

import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;

/** The verbs of the {@code cmd/} topics. */
public enum Verb {
  TEXT,
  FRAME,
  PAGE,
  NOTIFY,
  CONTRAST,
  POWER,
  ACK,
  KEY,
  SCREENSHOT,
  TESTCARD,
  CALIBRATE,
  HEATMAP,
  WEAR_RESET;

  private static final Map<String, Verb> BY_NAME =
      Stream.of(values()).collect(Collectors.toUnmodifiableMap(Verb::toString, verb -> verb));

  /** Returns the verb of this name, unless the payload is too large to be worth keeping. */
  public static Verb admit(String name, byte[] payload) throws RefusedException {
    Verb verb = BY_NAME.get(name);
    if (verb == null) {
      String hint = Spelling.didYouMean(name, BY_NAME.keySet());
      String all = " The verbs are " + String.join(", ", new TreeSet<>(BY_NAME.keySet())) + ".";
      throw new RefusedException("no verb " + Quote.of(name) + "." + (hint.isEmpty() ? all : hint));
    }
    if (verb != FRAME) {
      Payloads.requireTextSize(payload);
    }
    return verb;
  }

  /** Returns the name that topics use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
