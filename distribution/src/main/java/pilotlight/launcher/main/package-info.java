/** The entry point. It has run, demo and the help, and hands any other to its bundle. */
@NullMarked
package pilotlight.launcher.main;

import org.jspecify.annotations.NullMarked;
