/** Commands that deal with the wired hardware while no framework runs. */
@NullMarked
package pilotlight.cli.hardware;

import org.jspecify.annotations.NullMarked;
