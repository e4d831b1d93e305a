/** One log for bundles, the OSGi log service and java.util.logging. */
@NullMarked
package pilotlight.launcher.log;

import org.jspecify.annotations.NullMarked;
