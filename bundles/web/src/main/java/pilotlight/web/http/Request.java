package pilotlight.web.http;

import java.util.List;

/**
 * A request that has passed the guard, read to its end.
 *
 * @param arguments what stood for each {@code *} of the route's path, decoded
 */
public record Request(List<String> arguments, byte[] body) {
  public String argument(int index) {
    return arguments.get(index);
  }
}
