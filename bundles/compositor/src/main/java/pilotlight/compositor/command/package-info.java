/** Requests to a panel: their queue and their verbs. */
@NullMarked
package pilotlight.compositor.command;

import org.jspecify.annotations.NullMarked;
