package pilotlight.api.display;

import java.time.Duration;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Size;

/**
 * What a display module looks like.
 *
 * @param model the part number
 * @param size unrotated
 * @param tint the colour of a fully lit pixel; white on a colour panel
 * @param ratedLife hours to half brightness at the recommended drive
 */
public record Glass(String model, Size size, ColorDepth depth, int tint, Duration ratedLife) {}
