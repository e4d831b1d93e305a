package pilotlight.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pilotlight.foundation.text.Quote;
import pilotlight.web.http.HttpError;
import pilotlight.web.http.Response;
import pilotlight.web.http.Route;
import pilotlight.web.http.Status;

/** Serves the page from this bundle's {@code page} folder. */
final class PageFiles {
  private static final Pattern NAME = Pattern.compile("[a-z-]+\\.([a-z]+)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "svg", "image/svg+xml");

  private PageFiles() {}

  static List<Route> routes() {
    return List.of(
        Route.get("/", request -> file("index.html")),
        Route.get("/page/*", request -> file(request.argument(0))));
  }

  private static Response file(String name) throws HttpError, IOException {
    Matcher parts = NAME.matcher(name);
    String type = parts.matches() ? TYPES.get(parts.group(1)) : null;
    if (type != null) {
      try (InputStream in = PageFiles.class.getResourceAsStream("/page/" + name)) {
        if (in != null) {
          return new Response.Whole(Status.OK, type, in.readAllBytes());
        }
      }
    }
    throw new HttpError(Status.NOT_FOUND, "the page has no file " + Quote.of(name) + ".");
  }
}
