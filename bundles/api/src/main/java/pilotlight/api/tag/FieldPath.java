package pilotlight.api.tag;

import java.util.List;

/**
 * The way to a field in a JSON document.
 *
 * @param steps member names and, in decimal, array indexes; none for the whole payload
 */
public record FieldPath(List<String> steps) {
  public static final FieldPath WHOLE = new FieldPath(List.of());

  public FieldPath {
    steps = List.copyOf(steps);
  }

  @Override
  public String toString() {
    return String.join(".", steps);
  }
}
