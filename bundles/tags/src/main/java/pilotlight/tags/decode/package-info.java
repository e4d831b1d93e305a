/** From payloads as plants send them to values, and from values to what operators read. */
@NullMarked
package pilotlight.tags.decode;

import org.jspecify.annotations.NullMarked;
