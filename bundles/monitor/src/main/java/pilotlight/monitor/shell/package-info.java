/** Commands for the Gogo shell. */
@NullMarked
package pilotlight.monitor.shell;

import org.jspecify.annotations.NullMarked;
