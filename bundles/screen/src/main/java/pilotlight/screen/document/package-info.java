/** A YAML or JSON document as a tree that knows its lines, and checked access to it. */
@NullMarked
package pilotlight.screen.document;

import org.jspecify.annotations.NullMarked;
