/** The drivers alone: the same frames through Pilotlight and luma.oled. */
@NullMarked
package pilotlight.benchmarks.drivers;

import org.jspecify.annotations.NullMarked;
