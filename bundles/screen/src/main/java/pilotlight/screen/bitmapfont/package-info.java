/** Reads BDF and PCF fonts into a compact table of glyphs. */
@NullMarked
package pilotlight.screen.bitmapfont;

import org.jspecify.annotations.NullMarked;
