/** What tests of several modules share: a fake clock, outside tools and a real broker. */
@NullMarked
package pilotlight.testkit;

import org.jspecify.annotations.NullMarked;
