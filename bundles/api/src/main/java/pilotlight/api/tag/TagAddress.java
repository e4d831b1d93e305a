package pilotlight.api.tag;

import java.util.Map;

/**
 * Where a tag's values come from.
 *
 * @param source the {@link TagSource#KIND} of the source
 * @param parameters what that source needs: {@code topic} for {@code mqtt}; {@code group}, {@code
 *     node}, {@code metric} and perhaps {@code device} for {@code sparkplug}
 */
public record TagAddress(String source, Map<String, String> parameters) {
  public TagAddress {
    parameters = Map.copyOf(parameters);
  }

  /** Returns the address of a plain MQTT topic. */
  public static TagAddress topic(String topic) {
    return new TagAddress("mqtt", Map.of("topic", topic));
  }
}
