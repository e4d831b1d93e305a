/** A plant in arithmetic: it reports on the example screens' topics, and obeys their controls. */
@NullMarked
package pilotlight.demo.plant;

import org.jspecify.annotations.NullMarked;
