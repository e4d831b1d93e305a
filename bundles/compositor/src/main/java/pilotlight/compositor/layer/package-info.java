/** The picture, put together from the page and all that can lie over it. */
@NullMarked
package pilotlight.compositor.layer;

import org.jspecify.annotations.NullMarked;
