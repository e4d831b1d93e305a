package pilotlight.screen.model;

import java.math.BigDecimal;
import java.time.Duration;
import pilotlight.api.tag.Readings;

/**
 * An alarm as a screen declares it.
 *
 * @param deadband how far a value must come back past its limit for the alarm to return
 * @param delay how long the condition must hold for the alarm to be raised
 */
public record AlarmDefinition(
    String id,
    Template text,
    Priority priority,
    Condition when,
    BigDecimal deadband,
    Duration delay) {

  /**
   * Tests the condition, with the deadband if the alarm is active. An unknown answer must neither
   * raise nor clear the alarm.
   */
  public Truth test(Readings tags, boolean active) {
    return when.test(tags, active ? deadband : BigDecimal.ZERO);
  }
}
