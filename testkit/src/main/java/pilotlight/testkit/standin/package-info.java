/** A stand-in for a gateway's device nodes, under any process, and what reads its record. */
@NullMarked
package pilotlight.testkit.standin;

import org.jspecify.annotations.NullMarked;
