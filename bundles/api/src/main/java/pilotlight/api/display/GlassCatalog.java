package pilotlight.api.display;

import java.util.List;

/** The modules that a driver knows. Each driver registers one, whether or not it has panels. */
public interface GlassCatalog {
  /** Returns the modules, in the order in which to offer them. */
  List<Glass> glasses();
}
