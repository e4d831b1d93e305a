/** Settings declared once, and from that read, checked and described. */
@NullMarked
package pilotlight.foundation.settings;

import org.jspecify.annotations.NullMarked;
