/** The SSD1325 controller and the modules that are built on it. */
@NullMarked
package pilotlight.driver.ssd1325;

import org.jspecify.annotations.NullMarked;
