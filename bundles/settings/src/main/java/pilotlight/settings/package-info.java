/** Feeds Config Admin from the config folder, with only what passes its bundle's checks. */
@NullMarked
package pilotlight.settings;

import org.jspecify.annotations.NullMarked;
