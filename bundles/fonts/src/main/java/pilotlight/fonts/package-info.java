/** The typefaces and icons that come with Pilotlight. */
@NullMarked
package pilotlight.fonts;

import org.jspecify.annotations.NullMarked;
