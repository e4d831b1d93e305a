/**
 * Keeps the installed bundles equal to the jars on disk. It lives outside the framework so that no
 * bundle, however broken, can stop its own removal.
 */
@NullMarked
package pilotlight.launcher.install;

import org.jspecify.annotations.NullMarked;
