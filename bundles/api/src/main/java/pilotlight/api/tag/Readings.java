package pilotlight.api.tag;

/** Looks tags up by name. */
@FunctionalInterface
public interface Readings {
  /** Returns the tag's newest reading, or an unseen one for an unknown name. Never blocks. */
  Reading read(String name);
}
