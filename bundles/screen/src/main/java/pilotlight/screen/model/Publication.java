package pilotlight.screen.model;

/**
 * A message that an operator's press sends, at QoS 1.
 *
 * @param widget the control's {@code id}, or else its type and line
 */
public record Publication(String widget, String topic, String payload, boolean retain) {}
