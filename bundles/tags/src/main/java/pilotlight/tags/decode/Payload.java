package pilotlight.tags.decode;

import org.jspecify.annotations.Nullable;
import pilotlight.api.tag.FieldPath;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.TextDecoder;
import pilotlight.tags.decode.Decoded.Unreadable;

/** One message, parsed at most once however many tags read from it. For one thread. */
public final class Payload {
  /** The most bytes in a message that feeds tags. */
  public static final int LIMIT = 128 * 1024;

  private final boolean tooLarge;
  private final String text;
  private @Nullable JsonTree json;

  public Payload(byte[] bytes) {
    tooLarge = bytes.length > LIMIT;
    text = tooLarge ? "" : Scalars.trim(TextDecoder.decode(bytes));
  }

  /** Takes a message that a source has given as text. */
  public Payload(String message) {
    tooLarge = message.length() > LIMIT;
    text = tooLarge ? "" : Scalars.trim(message);
  }

  /** Returns what the message holds at a path, or null if it lacks that field. */
  public @Nullable Decoded at(FieldPath path) {
    if (tooLarge) {
      return new Unreadable("the message is larger than " + LIMIT / 1024 + " KiB");
    }
    boolean whole = path.steps().isEmpty();
    if (text.isEmpty()) {
      return whole ? new Unreadable("the message is empty") : null;
    }
    if (!whole) {
      return isStructured()
          ? json().at(path)
          : new Unreadable("the tag has a path, but " + Quote.of(text) + " is no JSON object");
    }
    // Plain text may start with a bracket or a quote too: [OK] started.
    boolean mayBeJson = text.startsWith("[") || text.startsWith("\"");
    return text.startsWith("{") || (mayBeJson && json().isValid())
        ? json().at(path)
        : Scalars.read(text);
  }

  /** Tells whether the message starts as a JSON object or array does. */
  public boolean isStructured() {
    return text.startsWith("{") || text.startsWith("[");
  }

  private JsonTree json() {
    if (json == null) {
      json = new JsonTree(text);
    }
    return json;
  }
}
