package pilotlight.screen.model;

/**
 * An alarm that a list shows.
 *
 * @param active false once it has returned to normal
 */
public record AlarmRow(
    String id, String text, Priority priority, boolean active, boolean acknowledged) {}
