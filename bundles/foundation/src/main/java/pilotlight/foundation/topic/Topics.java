package pilotlight.foundation.topic;

import static java.nio.charset.StandardCharsets.UTF_8;

import pilotlight.api.RefusedException;
import pilotlight.foundation.text.Quote;

/** Checks and matches topics. A broker answers a bad one by closing the connection. */
public final class Topics {
  private static final int MOST_BYTES = 1024;
  private static final int MOST_LEVELS = 64;

  private Topics() {}

  /** Returns the topic if a message can be published to it. */
  public static String name(String topic) throws RefusedException {
    if (hasWildcard(topic)) {
      throw refusal(topic, "it must name one topic, without + or #");
    }
    return filter(topic);
  }

  /** Returns the filter if it can be subscribed to. */
  public static String filter(String filter) throws RefusedException {
    if (filter.isEmpty() || filter.getBytes(UTF_8).length > MOST_BYTES) {
      throw refusal(filter, "it must have 1 to " + MOST_BYTES + " bytes");
    }
    if (filter.codePoints().anyMatch(Topics::isForbidden)) {
      throw refusal(filter, "it holds a control character or a broken one");
    }
    String[] levels = filter.split("/", -1);
    if (levels.length > MOST_LEVELS) {
      throw refusal(filter, "it has more than " + MOST_LEVELS + " levels");
    }
    for (int i = 0; i < levels.length; i++) {
      boolean whole = levels[i].equals("+") || (levels[i].equals("#") && i == levels.length - 1);
      if (hasWildcard(levels[i]) && !whole) {
        throw refusal(filter, "+ must be a whole level, and # the whole last level");
      }
    }
    return filter;
  }

  /** Tells whether the text holds {@code +} or {@code #}. */
  public static boolean hasWildcard(String filter) {
    return filter.indexOf('+') >= 0 || filter.indexOf('#') >= 0;
  }

  /** Tells whether a valid filter covers a topic. It allocates nothing. */
  public static boolean matches(String filter, String topic) {
    if (topic.startsWith("$") && !filter.startsWith("$")) {
      return false;
    }
    int at = 0;
    for (int i = 0; i < filter.length(); i++) {
      char wanted = filter.charAt(i);
      if (wanted == '#') {
        return true;
      } else if (wanted == '+') {
        int slash = topic.indexOf('/', at);
        at = slash < 0 ? topic.length() : slash;
      } else if (at == topic.length()) {
        return filter.startsWith("/#", i);
      } else if (topic.charAt(at++) != wanted) {
        return false;
      }
    }
    return at == topic.length();
  }

  private static boolean isForbidden(int c) {
    boolean nonCharacter = (c >= 0xFDD0 && c <= 0xFDEF) || (c & 0xFFFE) == 0xFFFE;
    return nonCharacter || Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE;
  }

  private static RefusedException refusal(String topic, String rule) {
    return new RefusedException("the topic " + Quote.of(topic) + " cannot be used: " + rule + ".");
  }
}
