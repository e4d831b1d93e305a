/** Who follows which value, and how old and how good each one is. */
@NullMarked
package pilotlight.tags.table;

import org.jspecify.annotations.NullMarked;
