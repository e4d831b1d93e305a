/** The SSD1322 controller and the modules that are built on it. */
@NullMarked
package pilotlight.driver.ssd1322;

import org.jspecify.annotations.NullMarked;
