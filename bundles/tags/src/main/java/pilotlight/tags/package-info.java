/** The tags service: the table, its clock and its sources, wired together. */
@NullMarked
package pilotlight.tags;

import org.jspecify.annotations.NullMarked;
