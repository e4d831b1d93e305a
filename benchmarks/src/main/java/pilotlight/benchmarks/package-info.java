/** Measures Pilotlight beside luma.oled and a bare framework, on stand-ins for the device nodes. */
@NullMarked
package pilotlight.benchmarks;

import org.jspecify.annotations.NullMarked;
