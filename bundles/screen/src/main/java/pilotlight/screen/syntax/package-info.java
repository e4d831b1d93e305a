/** The values of the screen format: names, colours, templates, conditions and topics. */
@NullMarked
package pilotlight.screen.syntax;

import org.jspecify.annotations.NullMarked;
