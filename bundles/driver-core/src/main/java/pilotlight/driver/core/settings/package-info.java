/** A display's settings file, checked against what its module and controller can do. */
@NullMarked
package pilotlight.driver.core.settings;

import org.jspecify.annotations.NullMarked;
