/** The packaged product as a whole: latency, floods, memory, start and rest. */
@NullMarked
package pilotlight.benchmarks.product;

import org.jspecify.annotations.NullMarked;
