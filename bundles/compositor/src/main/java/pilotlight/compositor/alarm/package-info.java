/** The states of a panel's alarms, and their file. */
@NullMarked
package pilotlight.compositor.alarm;

import org.jspecify.annotations.NullMarked;
