package pilotlight.tags.decode;

import pilotlight.api.tag.Value;

/** What a message holds for a tag. */
public sealed interface Decoded {
  /**
   * A value.
   *
   * @param spelling the value as it is shown if the tag asks for nothing else
   */
  record Found(Value value, String spelling) implements Decoded {}

  /** Something that cannot be used. */
  record Unreadable(String reason) implements Decoded {}
}
