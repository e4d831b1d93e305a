package pilotlight.api.graphics;

/** A pixel's position. */
public record Point(int x, int y) {}
