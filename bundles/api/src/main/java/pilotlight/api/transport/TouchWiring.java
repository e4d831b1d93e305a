package pilotlight.api.transport;

import org.jspecify.annotations.Nullable;

/**
 * How one touch controller is connected. Lines are named as in {@link DisplayWiring}.
 *
 * @param device the I2C device node
 * @param address seven bits
 */
public record TouchWiring(
    String panel,
    String device,
    int address,
    @Nullable String interruptLine,
    @Nullable String resetLine) {}
