package pilotlight.web.http;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A server's routes, of which the first that fits a request answers it. Thread-safe. */
public final class Routes {
  private final List<Route> everyday;
  private final Supplier<List<Route>> maker;
  private @Nullable List<Route> others;

  /** Makes the {@code others} only once an API path is asked for that no everyday route has. */
  public Routes(List<Route> everyday, Supplier<List<Route>> others) {
    this.everyday = everyday;
    this.maker = others;
  }

  List<Route> at(String path) {
    List<Route> found = matching(everyday, path);
    return found.isEmpty() && path.startsWith("/api/") ? matching(others(), path) : found;
  }

  private synchronized List<Route> others() {
    if (others == null) {
      others = maker.get();
    }
    return others;
  }

  private static List<Route> matching(List<Route> routes, String path) {
    return routes.stream().filter(route -> route.match(path).isPresent()).toList();
  }
}
