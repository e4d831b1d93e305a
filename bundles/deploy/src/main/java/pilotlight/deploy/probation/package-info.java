/** Tries one change at a time, and takes it back unless the node stays well. */
@NullMarked
package pilotlight.deploy.probation;

import org.jspecify.annotations.NullMarked;
