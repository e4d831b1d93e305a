/** System calls through JNA, and the numbers and layouts that they take. */
@NullMarked
package pilotlight.transport.linux.kernel;

import org.jspecify.annotations.NullMarked;
