package pilotlight.tags.decode;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pilotlight.api.tag.FieldPath;
import pilotlight.foundation.text.Quote;
import pilotlight.tags.decode.Decoded.Unreadable;

/**
 * A JSON payload as maps and lists. Scalars stay text until a tag asks for them, so that a NaN or a
 * doubled member spoils only the tags that read it.
 */
final class JsonTree {
  private static final int DEEPEST = 32;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .recyclerPool(JsonRecyclerPools.newBoundedPool(2))
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
          .build();

  private final Object root;

  JsonTree(String text) {
    root = parse(text);
  }

  boolean isValid() {
    return !(root instanceof Unreadable);
  }

  /** Returns the field, or null if the document lacks it. */
  @Nullable Decoded at(FieldPath path) {
    Object node = root;
    for (String step : path.steps()) {
      if (node instanceof Map<?, ?> members) {
        node = members.get(step);
      } else if (node instanceof List<?> items) {
        node = item(items, step);
      } else if (!(node instanceof Unreadable)) {
        return null;
      }
    }
    if (node == null || node instanceof Unreadable) {
      return (Unreadable) node;
    }
    if (node instanceof String scalar) {
      return Scalars.read(scalar);
    }
    String what = path.steps().isEmpty() ? "the message" : Quote.of(path.toString());
    return new Unreadable(
        what
            + " is a JSON "
            + (node instanceof Map ? "object" : "array")
            + ": give the tag a path to one field in it");
  }

  private static @Nullable Object item(List<?> items, String step) {
    try {
      int index = Integer.parseInt(step);
      return index >= 0 && index < items.size() ? items.get(index) : null;
    } catch (NumberFormatException noIndex) {
      return null;
    }
  }

  private static Object parse(String text) {
    try (JsonParser in = FACTORY.createParser(text)) {
      in.nextToken();
      Object root = node(in);
      if (in.nextToken() != null) {
        throw new JsonParseException(in, "there is more after its end");
      }
      return root;
    } catch (IOException e) {
      String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : "";
      return new Unreadable(
          "the message is not valid JSON: " + Quote.printable(cause.split("[:(]", 2)[0].strip()));
    }
  }

  private static Object node(JsonParser in) throws IOException {
    if (in.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> members = new HashMap<>();
      for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
        in.nextToken();
        if (members.put(name, node(in)) != null) {
          members.put(name, new Unreadable("the message has " + Quote.of(name) + " twice"));
        }
      }
      return members;
    }
    if (in.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        items.add(node(in));
      }
      return items;
    }
    return in.getText();
  }
}
