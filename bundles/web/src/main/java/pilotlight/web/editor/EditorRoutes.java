package pilotlight.web.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.Tags;
import pilotlight.api.widget.WidgetType;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.Screens;
import pilotlight.web.http.HttpError;
import pilotlight.web.http.Response;
import pilotlight.web.http.Route;
import pilotlight.web.http.Status;
import pilotlight.web.node.Services;
import pilotlight.web.topics.TopicRoutes;

/**
 * All that the editor asks of the node.
 *
 * @param home the installation, which has the examples and the manual
 */
public record EditorRoutes(Services services, Path home, TimeSource time, boolean readOnly) {
  /** Returns new routes, with their state. */
  public List<Route> routes() {
    return Stream.of(
            lists(),
            new PreviewRoutes(services, time, readOnly).routes(),
            new AssetRoutes(services).routes(),
            new TopicRoutes(services, time).routes(),
            new ManualRoutes(home).routes())
        .flatMap(List::stream)
        .toList();
  }

  private List<Route> lists() {
    return List.of(
        Route.get("/api/examples", request -> Response.json(examples().names())),
        Route.get("/api/examples/*", request -> example(request.argument(0))),
        Route.get("/api/names/tags", request -> Response.json(Tags.SYSTEM)),
        Route.get("/api/names/widgets", request -> widgetTypes()),
        Route.get("/api/names/icons/*", r -> Response.json(Screens.iconsLike(r.argument(0)))));
  }

  private Response widgetTypes() {
    return Response.json(services.widgetTypes().stream().map(WidgetType::name).toList());
  }

  private Examples examples() {
    return new Examples(home.resolve("share").resolve("examples"));
  }

  private Response example(String name) throws HttpError, IOException {
    return examples()
        .text(name)
        .map(Response::text)
        .orElseThrow(() -> new HttpError(Status.NOT_FOUND, "no example " + Quote.of(name) + "."));
  }
}
