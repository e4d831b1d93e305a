package pilotlight.web.live;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Point;
import pilotlight.api.panel.Origin;
import pilotlight.api.panel.Panel;
import pilotlight.api.panel.Picture;
import pilotlight.api.simulation.SimulatedPanel;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.time.Deadline;
import pilotlight.screen.Pictures;
import pilotlight.screen.model.Limits;
import pilotlight.web.http.Fields;
import pilotlight.web.http.HttpError;
import pilotlight.web.http.Request;
import pilotlight.web.http.Response;
import pilotlight.web.http.Route;
import pilotlight.web.http.Status;
import pilotlight.web.node.Services;

/** What can be asked of one panel, and done to it. */
public record PanelRoutes(Services services, Fingers fingers, Operators operators) {
  private static final Duration PATIENCE = Duration.ofSeconds(15);
  private static final int COMMAND_BYTES = 1024 * 1024;
  private static final int TOUCH_BYTES = 1024;
  private static final int LAST_FINGER = 9;

  public List<Route> routes() {
    return List.of(
        Route.get("/api/panels", request -> list()),
        Route.get("/api/panels/*/picture.png", r -> Response.png(Pictures.png(view(r).picture()))),
        Route.get("/api/panels/*/heatmap.png", r -> command(view(r).panel(), "heatmap", r.body())),
        Route.get("/api/panels/*/screen", r -> Response.text(view(r).panel().screenText())),
        Route.change("PUT", "/api/panels/*/screen", Limits.DOCUMENT_BYTES, this::putScreen),
        Route.change("DELETE", "/api/panels/*/screen", 0, this::setScreen),
        Route.change(
            "POST",
            "/api/panels/*/cmd/*",
            COMMAND_BYTES,
            r -> command(view(r).panel(), r.argument(1), r.body())),
        Route.change("POST", "/api/panels/*/touch", TOUCH_BYTES, this::touch));
  }

  private Response list() {
    return Response.json(PanelView.all(services).stream().map(PanelView::describe).toList());
  }

  private static Response command(Panel panel, String verb, byte[] payload)
      throws HttpError, RefusedException, InterruptedException {
    Optional<Picture> answer = await(panel.command(verb, payload));
    return answer.map(picture -> Response.png(picture.png())).orElseGet(Response::done);
  }

  private Response putScreen(Request request)
      throws HttpError, RefusedException, InterruptedException {
    if (request.body().length == 0) {
      throw new RefusedException("the screen is empty. DELETE withdraws a screen.");
    }
    return setScreen(request);
  }

  private Response setScreen(Request request)
      throws HttpError, RefusedException, InterruptedException {
    await(view(request).panel().setScreen(Origin.NODE, request.body()).thenApply(done -> true));
    return Response.done();
  }

  private Response touch(Request request) throws HttpError, RefusedException {
    PanelView view = view(request);
    SimulatedPanel module =
        view.touchable()
            .orElseThrow(() -> new RefusedException("only a simulated touch panel takes touches."));
    Fields fields = Fields.of(request, "finger", "x", "y", Operators.FIELD);
    int finger = fields.get("finger", Syntax.integer(0, LAST_FINGER), 0);
    if (fields.has("x") || fields.has("y")) {
      Geometry geometry = view.panel().geometry();
      Point point =
          new Point(
              fields.get("x", Syntax.integer(0, geometry.size().width() - 1)),
              fields.get("y", Syntax.integer(0, geometry.size().height() - 1)));
      operators.note(view.panel().name(), fields);
      fingers.press(module, finger, geometry.rotation().toGlass(point, geometry.glass().size()));
    } else {
      fingers.release(module, finger);
    }
    return Response.done();
  }

  private PanelView view(Request request) throws HttpError {
    return PanelView.named(services, request.argument(0));
  }

  private static <T> T await(CompletionStage<T> request)
      throws HttpError, RefusedException, InterruptedException {
    try {
      return Deadline.get(request.toCompletableFuture(), PATIENCE);
    } catch (TimeoutException e) {
      throw new HttpError(Status.UNAVAILABLE, "the panel has not answered. It may still do it.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RefusedException refused) {
        throw refused;
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}
