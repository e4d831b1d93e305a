/** JMH benchmarks of the drivers' inner loops. */
@NullMarked
package pilotlight.benchmarks.loops;

import org.jspecify.annotations.NullMarked;
