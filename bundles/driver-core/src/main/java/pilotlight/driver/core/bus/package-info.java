/** Commands and data as the four bus types carry them. */
@NullMarked
package pilotlight.driver.core.bus;

import org.jspecify.annotations.NullMarked;
