package pilotlight.web.http;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;

/** The members of a request's JSON object, read as settings are. A refusal names the member. */
public final class Fields {
  private final Map<String, Object> members;

  private Fields(Map<String, Object> members) {
    this.members = members;
  }

  /** Reads a body that may have only these members. */
  public static Fields of(Request request, String... known) throws RefusedException {
    Map<String, Object> members = Json.object(request.body());
    for (String name : members.keySet()) {
      if (!List.of(known).contains(name)) {
        throw new RefusedException(
            Quote.of(name) + " is unknown." + Spelling.didYouMean(name, List.of(known)));
      }
    }
    return new Fields(members);
  }

  public boolean has(String name) {
    return members.get(name) != null;
  }

  /** Returns a member that must be there. */
  public <T> T get(String name, Syntax<T> syntax) throws RefusedException {
    String text = plain(name, members.get(name));
    try {
      return syntax.parse(text);
    } catch (RefusedException e) {
      throw new RefusedException(name + ": " + e.getMessage());
    }
  }

  /** Returns a member, or {@code fallback} if it is left out. */
  public <T> T get(String name, Syntax<T> syntax, T fallback) throws RefusedException {
    return has(name) ? get(name, syntax) : fallback;
  }

  /** Returns the members of an inner object as text; none if it is left out. */
  public Map<String, String> texts(String name) throws RefusedException {
    Map<String, String> texts = new LinkedHashMap<>();
    if (members.get(name) instanceof Map<?, ?> inner) {
      for (Map.Entry<?, ?> member : inner.entrySet()) {
        String key = String.valueOf(member.getKey());
        texts.put(key, plain(name + ": " + Quote.of(key), member.getValue()));
      }
    } else if (has(name)) {
      throw new RefusedException(name + ": expected an object in { }.");
    }
    return texts;
  }

  private static String plain(String name, @Nullable Object value) throws RefusedException {
    if (value == null) {
      throw new RefusedException(name + ": is missing.");
    }
    if (value instanceof Map || value instanceof List) {
      throw new RefusedException(name + ": expected a single value.");
    }
    return value.toString();
  }
}
