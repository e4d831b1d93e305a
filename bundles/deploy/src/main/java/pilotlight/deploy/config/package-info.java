/** Changes to settings files, with their history. */
@NullMarked
package pilotlight.deploy.config;

import org.jspecify.annotations.NullMarked;
