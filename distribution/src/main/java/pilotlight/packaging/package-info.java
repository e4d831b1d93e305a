/** What the build runs to make the packages. None of it ships. */
@NullMarked
package pilotlight.packaging;

import org.jspecify.annotations.NullMarked;
