/** The command that forecasts a screen's wear before it is deployed. */
@NullMarked
package pilotlight.cli.wear;

import org.jspecify.annotations.NullMarked;
