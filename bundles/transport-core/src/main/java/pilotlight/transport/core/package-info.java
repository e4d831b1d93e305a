/**
 * What every transport shares: who holds which wire, bus locks, and ports that wait for a
 * successor.
 */
@NullMarked
package pilotlight.transport.core;

import org.jspecify.annotations.NullMarked;
