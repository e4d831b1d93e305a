/** Signed bundles. The launcher does the swapping; this package puts jars where it looks. */
@NullMarked
package pilotlight.deploy.bundle;

import org.jspecify.annotations.NullMarked;
