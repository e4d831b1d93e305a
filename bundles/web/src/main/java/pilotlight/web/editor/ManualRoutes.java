package pilotlight.web.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pilotlight.foundation.text.Quote;
import pilotlight.web.http.HttpError;
import pilotlight.web.http.Request;
import pilotlight.web.http.Response;
import pilotlight.web.http.Route;
import pilotlight.web.http.Status;

/** The manual of this installation: its README, and the pages and pictures of its docs folder. */
record ManualRoutes(Path home) {
  private static final int DEEPEST = 4;

  /** No name starts with a dot, so none leads out of the folder. */
  private static final Pattern NAME =
      Pattern.compile("(?:README|docs(?:/\\w[\\w.-]*)+)\\.(md|png|svg)");

  private static final Map<String, String> TYPES =
      Map.of("md", "text/plain; charset=utf-8", "png", "image/png", "svg", "image/svg+xml");

  List<Route> routes() {
    return IntStream.rangeClosed(1, DEEPEST)
        .mapToObj(depth -> Route.get("/api/manual" + "/*".repeat(depth), this::file))
        .toList();
  }

  private Response file(Request request) throws HttpError, IOException {
    String name = String.join("/", request.arguments());
    Matcher parts = NAME.matcher(name);
    String type = parts.matches() ? TYPES.get(parts.group(1)) : null;
    if (type == null || !Files.isRegularFile(home.resolve(name))) {
      throw new HttpError(
          Status.NOT_FOUND, "this installation's manual has no " + Quote.of(name) + ".");
    }
    return new Response.Whole(Status.OK, type, Files.readAllBytes(home.resolve(name)));
  }
}
