/** The display service: what was asked for, and the endless effort to make the glass match it. */
@NullMarked
package pilotlight.driver.core.panel;

import org.jspecify.annotations.NullMarked;
