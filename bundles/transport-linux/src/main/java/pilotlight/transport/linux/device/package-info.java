/**
 * spidev, the GPIO character device and i2c-dev. Errors name the key, the device, the errno and the
 * cure.
 */
@NullMarked
package pilotlight.transport.linux.device;

import org.jspecify.annotations.NullMarked;
