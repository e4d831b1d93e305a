package pilotlight.api.transport;

import java.time.Duration;

/** One action on a {@link DisplayPort}, as data, so that it outlives the driver that wrote it. */
public sealed interface WireStep {
  /** See {@link DisplayPort#set}. */
  record Levels(int signals, int levels) implements WireStep {}

  /** See {@link DisplayPort#transfer}. */
  record Transfer(byte[] bytes) implements WireStep {}

  /** A wait between two steps. */
  record Pause(Duration duration) implements WireStep {}
}
