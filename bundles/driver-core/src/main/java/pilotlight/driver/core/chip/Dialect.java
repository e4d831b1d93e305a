package pilotlight.driver.core.chip;

import java.util.OptionalInt;

/**
 * How a controller wants its commands and pixels framed.
 *
 * @param parametersAreData whether parameters go with D/C high
 * @param beforePixels the opcode that opens a RAM write, if there is one
 * @param afterPixels the opcode that must follow the last pixel before chip select rises, if there
 *     is one
 * @param padding an opcode that does no harm at the end of an exchange
 * @param clear the opcode that fills a rectangle, if there is one; it takes the first column and
 *     row, the last column and row, and the pattern
 */
public record Dialect(
    boolean parametersAreData,
    OptionalInt beforePixels,
    OptionalInt afterPixels,
    int padding,
    OptionalInt clear) {}
