/** Burn-in protection: pixel shifting, contrast by time or tag, idle stages and the light limit. */
@NullMarked
package pilotlight.compositor.burnin;

import org.jspecify.annotations.NullMarked;
