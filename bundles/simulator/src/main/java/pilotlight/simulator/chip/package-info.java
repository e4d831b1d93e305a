/**
 * Controllers emulated from their datasheets. They share no table with a driver, and no lock: their
 * module guards them.
 */
@NullMarked
package pilotlight.simulator.chip;

import org.jspecify.annotations.NullMarked;
