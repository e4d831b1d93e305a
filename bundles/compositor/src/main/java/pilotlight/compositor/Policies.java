package pilotlight.compositor;

import java.util.Optional;
import pilotlight.compositor.burnin.Policy;

/** Takes the panels' settings. A service between this bundle's own components. */
public interface Policies {
  /** Puts a policy in force; none stands for the defaults. */
  void set(String panel, Optional<Policy> policy);
}
