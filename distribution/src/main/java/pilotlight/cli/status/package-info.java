/** The command that asks a running node how it is. */
@NullMarked
package pilotlight.cli.status;

import org.jspecify.annotations.NullMarked;
