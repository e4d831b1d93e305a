package pilotlight.web.http;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pilotlight.api.RefusedException;

/**
 * A method and a path, and who answers them.
 *
 * @param path with {@code *} for any one segment
 * @param bodyLimit the most bytes that a request may bring
 * @param changes whether it changes anything, so that a read-only server refuses it
 */
public record Route(String method, String path, int bodyLimit, boolean changes, Handler handler) {
  /** Answers a request. It may block, but not for ever. */
  public interface Handler {
    Response handle(Request request)
        throws HttpError, RefusedException, IOException, InterruptedException;
  }

  /** Returns a route that only reads. */
  public static Route get(String path, Handler handler) {
    return new Route("GET", path, 0, false, handler);
  }

  /** Returns a route that works an answer out from a body, and changes nothing. */
  public static Route query(String path, int bodyLimit, Handler handler) {
    return new Route("POST", path, bodyLimit, false, handler);
  }

  /** Returns a route that changes something. */
  public static Route change(String method, String path, int bodyLimit, Handler handler) {
    return new Route(method, path, bodyLimit, true, handler);
  }

  /** Returns what stands for each {@code *}, if this route is for that path. */
  Optional<List<String>> match(String requested) {
    String[] expected = path.split("/", -1);
    String[] found = requested.split("/", -1);
    if (expected.length != found.length) {
      return Optional.empty();
    }
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < found.length; i++) {
      if (expected[i].equals("*")) {
        arguments.add(found[i]);
      } else if (!expected[i].equals(found[i])) {
        return Optional.empty();
      }
    }
    return Optional.of(arguments);
  }
}
