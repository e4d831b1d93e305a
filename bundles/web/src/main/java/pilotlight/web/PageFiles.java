package pilotlight.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pilotlight.foundation.memory.Workspace;
import pilotlight.foundation.text.Quote;
import pilotlight.web.http.HttpError;
import pilotlight.web.http.Response;
import pilotlight.web.http.Route;
import pilotlight.web.http.Status;

/** Serves the page from this bundle's {@code page} folder, which the build adds libraries to. */
final class PageFiles {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*\\.([a-z]+)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "json", "application/json",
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
          byte[] content =
              name.endsWith(".js") ? Workspace.run(() -> linked(in)) : in.readAllBytes();
          return new Response.Whole(Status.OK, type, content);
        }
      }
    }
    throw new HttpError(Status.NOT_FOUND, "the page has no file " + Quote.of(name) + ".");
  }

  /**
   * Turns an import of the package {@code @lezer/lr} into one of {@code ./lib-lr.js}. An import map
   * would do that too, but is an inline script, which the page's policy forbids.
   */
  private static byte[] linked(InputStream module) throws IOException {
    return new String(module.readAllBytes(), ISO_8859_1)
        .replaceAll(
            "(?m)^((?:import .*|\\}) from )[\"'](?:@[a-z]+/)?([a-z][a-z0-9-]*)[\"']",
            "$1\"./lib-$2.js\"")
        .getBytes(ISO_8859_1);
  }
}
