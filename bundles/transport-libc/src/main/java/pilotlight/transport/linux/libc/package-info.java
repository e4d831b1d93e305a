/**
 * The Linux transport's native calls, in a bundle that depends on JNA alone. JNA never lets go of a
 * class that it has bound, so here they pin nothing that is replaced.
 */
@NullMarked
package pilotlight.transport.linux.libc;

import org.jspecify.annotations.NullMarked;
