/** What outlives a bundle: files in the state folder, and notes for a successor. */
@NullMarked
package pilotlight.foundation.store;

import org.jspecify.annotations.NullMarked;
