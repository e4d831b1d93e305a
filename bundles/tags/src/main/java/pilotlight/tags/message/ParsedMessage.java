package pilotlight.tags.message;

import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pilotlight.api.tag.Value;
import pilotlight.foundation.tag.PayloadFormat;
import pilotlight.foundation.text.Binary;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.TextDecoder;

/** One message, parsed at most once however many tags read from it. For one thread. */
public final class ParsedMessage {
  /** The most bytes in a message that feeds tags. */
  public static final int LIMIT = 128 * 1024;

  private static final int FORMATS = PayloadFormat.values().length;
  private static final int BYTES_QUOTED = 8;
  private static final Content TOO_LARGE =
      new Content.Broken("the message is larger than " + LIMIT / 1024 + " KiB");
  private static final Content EMPTY = new Content.Broken("the message is empty");

  private final byte @Nullable [] bytes;
  private final @Nullable Value value;
  private final @Nullable Content[] tops = new Content[FORMATS];
  private @Nullable IdentityHashMap<Content, Content> jsonInTexts;

  /** Takes a message as it came. */
  public ParsedMessage(byte[] bytes) {
    this.bytes = bytes;
    this.value = null;
  }

  /** Takes a value that a source has decoded. A text may hold a whole document. */
  public ParsedMessage(Value value) {
    this.bytes = null;
    this.value = value;
  }

  /** Returns the whole message, read in a format. For one that has lines, that is their list. */
  public Content top(PayloadFormat format) {
    Content top = tops[format.ordinal()];
    if (top == null) {
      top = bytes == null ? readValue(format) : readBytes(bytes, format);
      tops[format.ordinal()] = top;
    }
    return top;
  }

  /** Returns what some steps lead to, which may be a dead end; null if a field is missing. */
  public @Nullable Content at(Content start, List<String> steps) {
    Content node = start;
    for (int taken = 0; taken < steps.size() && node != null; taken++) {
      String step = steps.get(taken);
      node = open(node);
      if (node instanceof Content.Members object) {
        node = object.members().get(step);
      } else if (node instanceof Content.Items list && isIndex(step)) {
        node = item(list.items(), Integer.parseInt(step));
      } else {
        return node instanceof Content.Broken ? node : new Content.DeadEnd(node, taken);
      }
    }
    return node;
  }

  /** Returns the JSON that a text holds, if it starts like some. Any other node stays as it is. */
  public Content open(Content node) {
    if (!(node instanceof Content.Scalar scalar) || !startsStructure(scalar.text())) {
      return node;
    }
    if (jsonInTexts == null) {
      jsonInTexts = new IdentityHashMap<>(2);
    }
    return jsonInTexts.computeIfAbsent(node, none -> JsonReader.read(trim(scalar.text())));
  }

  /** Tells whether a text starts as a JSON object or list does. */
  public static boolean startsStructure(String text) {
    int first = 0;
    while (first < text.length() && isSpace(text.charAt(first))) {
      first++;
    }
    return text.startsWith("{", first) || text.startsWith("[", first);
  }

  /** Returns a text less the space and the NUL padding around it. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == 0 || isSpace(text.charAt(end - 1)))) {
      end--;
    }
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    return text.substring(start, end);
  }

  static void addMember(Map<String, Content> members, String name, Content member) {
    if (members.put(name, member) != null) {
      members.put(name, new Content.Broken("the message has " + Quote.of(name) + " twice"));
    }
  }

  private Content readValue(PayloadFormat format) {
    if (format.isBinary()) {
      return new Content.Broken("the tag reads bytes, but its source gives values");
    }
    if (value instanceof Value.Text text) {
      if (text.text().length() > LIMIT) {
        return TOO_LARGE;
      }
      return format.hasLines()
          ? readText(text.text(), format)
          : new Content.Scalar(text.text(), true, value);
    }
    String spelling =
        value instanceof Value.Numeric numeric
            ? numeric.number().toString()
            : Boolean.toString(value instanceof Value.Flag flag && flag.on());
    return format.hasLines()
        ? readText(spelling, format)
        : new Content.Scalar(spelling, false, value);
  }

  private Content readBytes(byte[] payload, PayloadFormat format) {
    if (payload.length > LIMIT || payload.length == 0) {
      return payload.length == 0 ? EMPTY : TOO_LARGE;
    }
    if (format.isBinary()) {
      return new Content.Bytes(payload);
    }
    if (Binary.wouldPassForText(payload)) {
      int quoted = Math.min(payload.length, BYTES_QUOTED);
      return new Content.Broken(
          "the message ("
              + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(payload, 0, quoted)
              + (quoted < payload.length ? " ..." : "")
              + ") is binary, not text: give the tag payload: bytes and a type");
    }
    return readText(TextDecoder.decode(payload), format);
  }

  private Content readText(String padded, PayloadFormat format) {
    String text = trim(padded);
    if (text.isEmpty()) {
      return EMPTY;
    }
    if (format == PayloadFormat.CSV) {
      // A tab at either end stands beside an empty cell.
      int nul = padded.indexOf(0, padded.indexOf(text) + text.length());
      return CsvReader.read(nul < 0 ? padded : padded.substring(0, nul));
    }
    if (format == PayloadFormat.INFLUX) {
      return InfluxReader.read(text);
    }
    if (text.startsWith("{")) {
      return JsonReader.read(text);
    }
    // Plain text may start with a bracket or a quote too: [OK] started.
    Content plain = new Content.Scalar(text, false);
    Content json = text.startsWith("\"") ? JsonReader.read(text) : open(plain);
    return json instanceof Content.Broken ? plain : json;
  }

  private static boolean isIndex(String step) {
    int start = step.startsWith("-") ? 1 : 0;
    for (int i = start; i < step.length(); i++) {
      if (step.charAt(i) < '0' || step.charAt(i) > '9') {
        return false;
      }
    }
    return step.length() > start && step.length() - start <= 9;
  }

  private static @Nullable Content item(List<Content> items, int index) {
    int fromStart = index < 0 ? items.size() + index : index;
    return fromStart >= 0 && fromStart < items.size() ? items.get(fromStart) : null;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
