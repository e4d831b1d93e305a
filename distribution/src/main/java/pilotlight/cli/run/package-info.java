/** The commands that start a node. */
@NullMarked
package pilotlight.cli.run;

import org.jspecify.annotations.NullMarked;
