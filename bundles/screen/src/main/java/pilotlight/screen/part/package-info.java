/** What all widgets share: how one is read, built for a panel, and drawn. */
@NullMarked
package pilotlight.screen.part;

import org.jspecify.annotations.NullMarked;
