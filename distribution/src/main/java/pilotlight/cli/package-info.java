/** The command line. Each command is a thin shell over a bundle's plain classes. */
@NullMarked
package pilotlight.cli;

import org.jspecify.annotations.NullMarked;
