/** Text as people save, misspell and read it. */
@NullMarked
package pilotlight.foundation.text;

import org.jspecify.annotations.NullMarked;
