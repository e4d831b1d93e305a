/**
 * The tree of a page's widgets: what each may say about its place and look, and where it ends up.
 */
@NullMarked
package pilotlight.screen.layout;

import org.jspecify.annotations.NullMarked;
