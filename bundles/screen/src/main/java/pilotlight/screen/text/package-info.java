/**
 * From strings to glyphs: shaping, wrapping and fitting. Only this package knows Java2D's fonts.
 */
@NullMarked
package pilotlight.screen.text;

import org.jspecify.annotations.NullMarked;
