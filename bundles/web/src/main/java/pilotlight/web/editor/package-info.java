/** The server's side of the screen editor. */
@NullMarked
package pilotlight.web.editor;

import org.jspecify.annotations.NullMarked;
