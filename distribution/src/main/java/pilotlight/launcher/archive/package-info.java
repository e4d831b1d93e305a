/** Has the JVM's class archive made, which spares later starts the parsing of classes. */
@NullMarked
package pilotlight.launcher.archive;

import org.jspecify.annotations.NullMarked;
