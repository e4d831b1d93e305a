/** The SSD1351 controller and the modules that are built on it. */
@NullMarked
package pilotlight.driver.ssd1351;

import org.jspecify.annotations.NullMarked;
