/** What a driver says about its controller and its modules. It is data: nothing here sends. */
@NullMarked
package pilotlight.driver.core.chip;

import org.jspecify.annotations.NullMarked;
