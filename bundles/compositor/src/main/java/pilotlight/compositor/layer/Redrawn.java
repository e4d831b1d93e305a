package pilotlight.compositor.layer;

import pilotlight.api.graphics.Frame;

/**
 * A picture, and the rows outside which it is the same as the one before.
 *
 * @param bottom the first row past them
 */
public record Redrawn(Frame picture, int top, int bottom) {}
