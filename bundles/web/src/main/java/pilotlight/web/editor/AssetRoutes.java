package pilotlight.web.editor;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import pilotlight.api.RefusedException;
import pilotlight.api.panel.Origin;
import pilotlight.foundation.memory.AssetListing;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.screen.model.Limits;
import pilotlight.web.http.HttpError;
import pilotlight.web.http.Request;
import pilotlight.web.http.Response;
import pilotlight.web.http.Route;
import pilotlight.web.node.Services;

/** The node's images and fonts. A change acts as {@code set/asset/<name>} does. */
record AssetRoutes(Services services) {
  private static final String OWNER = "compositor";

  List<Route> routes() {
    return List.of(
        Route.get("/api/assets", request -> list()),
        Route.change("PUT", "/api/assets/*", Limits.ASSET_BYTES, this::upload),
        Route.change("DELETE", "/api/assets/*", 0, this::set));
  }

  private Response list() throws HttpError {
    Optional<AssetListing> listing =
        services.assets().filter(AssetListing.class::isInstance).map(AssetListing.class::cast);
    return Response.json(
        HttpError.require(listing, OWNER).list().stream().map(AssetRoutes::describe).toList());
  }

  private static Map<String, Object> describe(AssetListing.Entry entry) {
    Origin origin = entry.origin();
    String from = origin == null ? "file" : origin.name().toLowerCase(Locale.ROOT);
    return Map.of("name", entry.name(), "bytes", entry.bytes(), "origin", from);
  }

  private Response upload(Request request) throws HttpError, RefusedException {
    if (request.body().length == 0) {
      throw new RefusedException("the file is empty. DELETE withdraws an asset.");
    }
    try (MemoryBudget.Account memory = MemoryBudget.NODE.open(MemoryBudget.Share.REQUESTS)) {
      memory.resize(request.body().length);
      return set(request);
    }
  }

  private Response set(Request request) throws HttpError, RefusedException {
    HttpError.require(services.assets(), OWNER)
        .put(Origin.NODE, request.argument(0), request.body());
    return Response.done();
  }
}
