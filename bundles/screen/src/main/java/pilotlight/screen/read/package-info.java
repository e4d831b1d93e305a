/** From a document to a checked screen. */
@NullMarked
package pilotlight.screen.read;

import org.jspecify.annotations.NullMarked;
