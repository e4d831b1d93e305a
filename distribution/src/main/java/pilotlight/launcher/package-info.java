/** Starts the OSGi framework and keeps it running. Nothing here may use a bundle's classes. */
@NullMarked
package pilotlight.launcher;

import org.jspecify.annotations.NullMarked;
