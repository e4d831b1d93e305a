package pilotlight.screen.document;

import java.util.List;
import java.util.Map;

/** A value in a document. Scalars keep their spelling: the key that reads one decides its type. */
public sealed interface Node {
  /** Returns where it starts. */
  Place place();

  /** Returns whether nothing was written here. */
  default boolean isBlank() {
    return this instanceof Scalar scalar && !scalar.quoted() && scalar.text().isEmpty();
  }

  /** A single value. */
  record Scalar(Place place, String text, boolean quoted) implements Node {}

  /** A list. */
  record Sequence(Place place, List<Node> items) implements Node {}

  /** Keys with their values, in the document's order. */
  record Mapping(Place place, Map<String, Member> members) implements Node {}

  /** One key of a mapping. */
  record Member(Scalar key, Node value) {}
}
