/** A screen at work: its tags, its views and the page that is up. */
@NullMarked
package pilotlight.compositor.scene;

import org.jspecify.annotations.NullMarked;
