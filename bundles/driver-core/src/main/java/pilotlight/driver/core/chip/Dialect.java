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
 */
public record Dialect(
    boolean parametersAreData, OptionalInt beforePixels, OptionalInt afterPixels, int padding) {}
