/** The demo: a broker on loopback, and a simulated plant that talks through it. */
@NullMarked
package pilotlight.demo;

import org.jspecify.annotations.NullMarked;
