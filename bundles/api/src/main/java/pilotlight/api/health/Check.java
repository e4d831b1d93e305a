package pilotlight.api.health;

/**
 * How one part is doing.
 *
 * @param part such as {@code broker}, {@code display/main}, {@code touch/main}, {@code panel/main}
 *     or {@code settings/pilotlight.mqtt.cfg}
 * @param detail for people; never a secret
 */
public record Check(String part, Status status, String detail) {
  /** From well to worst. */
  public enum Status {
    OK,
    /** The part is not doing all of its job, and a restart would not help. */
    FAULT,
    /** The part's thread has stopped making progress, and a restart would help. */
    STALLED
  }

  public boolean isOk() {
    return status == Status.OK;
  }
}
