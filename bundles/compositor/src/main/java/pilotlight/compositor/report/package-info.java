/** What a panel has to tell: events, errors and faults. */
@NullMarked
package pilotlight.compositor.report;

import org.jspecify.annotations.NullMarked;
