/** What the measurements share: processes, boards, frames and the printed results. */
@NullMarked
package pilotlight.benchmarks.lab;

import org.jspecify.annotations.NullMarked;
