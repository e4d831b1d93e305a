package pilotlight.api.panel;

/**
 * A command's answer.
 *
 * @param kind what it shows, and so its topic: {@code screenshot} or {@code heatmap}
 */
public record Picture(String kind, byte[] png) {}
