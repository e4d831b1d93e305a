package pilotlight.web.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.display.Geometry;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.tag.Readings;
import pilotlight.api.widget.WidgetType;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.memory.SpooledAssets;
import pilotlight.foundation.settings.Syntax;
import pilotlight.screen.Pictures;
import pilotlight.screen.Preview;
import pilotlight.screen.Screens;
import pilotlight.screen.model.Limits;
import pilotlight.screen.model.Page;
import pilotlight.screen.model.Resources;
import pilotlight.screen.model.Screen;
import pilotlight.web.http.Fields;
import pilotlight.web.http.HttpError;
import pilotlight.web.http.Request;
import pilotlight.web.http.Response;
import pilotlight.web.http.Route;
import pilotlight.web.node.Services;

/** A draft as the panels' own code draws it, and the models that it can be drawn on. */
final class PreviewRoutes {
  /** JSON's escapes can double a document. */
  private static final int PREVIEW_BYTES = 2 * Limits.DOCUMENT_BYTES + 64 * 1024;

  private static final Syntax<Rotation> ROTATION =
      Syntax.choice(List.of(Rotation.values()), rotation -> Integer.toString(rotation.degrees()));

  private final Services services;
  private final DraftSources sources;

  PreviewRoutes(Services services, TimeSource time, boolean readOnly) {
    this.services = services;
    sources = new DraftSources(services, time, readOnly);
  }

  List<Route> routes() {
    return List.of(
        Route.get("/api/models", request -> models()),
        Route.query("/api/preview", PREVIEW_BYTES, this::preview));
  }

  private Response models() {
    return Response.json(glasses().stream().map(PreviewRoutes::describe).toList());
  }

  private static Map<String, Object> describe(Glass glass) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("model", glass.model());
    members.put("width", glass.size().width());
    members.put("height", glass.size().height());
    members.put("color", glass.depth().isColor());
    return members;
  }

  /** A panel's module may be described in its settings, and so be in no catalog. */
  private List<Glass> glasses() {
    Map<String, Glass> byModel = new TreeMap<>();
    Stream.concat(
            services.panels().stream().map(panel -> panel.geometry().glass()),
            services.catalogs().stream().flatMap(catalog -> catalog.glasses().stream()))
        .forEach(glass -> byModel.putIfAbsent(glass.model(), glass));
    return List.copyOf(byModel.values());
  }

  /** One at a time, so that editors take at most one core and one screen's memory from panels. */
  private synchronized Response preview(Request request) throws HttpError, RefusedException {
    Fields fields =
        Fields.of(
            request,
            "screen",
            "model",
            "rotation",
            "page",
            "banner",
            "dialog",
            "tags",
            "stale",
            "typing");
    Geometry geometry =
        new Geometry(
            fields.get("model", Syntax.choice(glasses(), Glass::model)),
            fields.get("rotation", ROTATION, Rotation.R0));
    String node = services.broker().map(broker -> broker.connection().node()).orElse("node");
    Screen screen = Screens.read(fields.get("screen", Syntax.text()).getBytes(UTF_8), node);
    // A preview keeps no alarms and no history, so it takes no more than the largest request.
    try (MemoryBudget.Account memory = MemoryBudget.NODE.open(MemoryBudget.Share.REQUESTS)) {
      memory.resize(Math.min(screen.heapBytes(geometry.size()), Limits.ASSET_BYTES));
      return draw(screen, geometry, fields);
    }
  }

  private Response draw(Screen screen, Geometry geometry, Fields fields)
      throws HttpError, RefusedException {
    List<String> pages = screen.pages().stream().map(Page::id).toList();
    // The page that the editor was showing may just have been renamed.
    String asked = fields.get("page", Syntax.text(), "");
    Preview.Subject subject =
        new Preview.Subject(
            pages.contains(asked) ? asked : screen.paging().home(),
            fields.get("banner", Syntax.text(), ""),
            fields.get("dialog", Syntax.text(), ""));
    DraftTags tags = tags(screen, fields);
    Preview preview =
        Preview.of(
            screen,
            geometry,
            Preview.DEFAULT_SHIFT,
            subject,
            List.of(tags),
            new NodeResources(services));

    Map<String, Object> answer = new LinkedHashMap<>();
    answer.put("png", Base64.getEncoder().encodeToString(Pictures.png(preview.picture())));
    answer.put("page", subject.page());
    answer.put("pages", pages);
    answer.put("banners", preview.banners());
    answer.put("dialogs", preview.dialogs());
    answer.put("spots", preview.spots().stream().map(PreviewRoutes::describe).toList());
    answer.put("tags", tags.describe());
    answer.put("warnings", Response.describe(preview.warnings()));
    return Response.json(answer);
  }

  private DraftTags tags(Screen screen, Fields fields) throws HttpError, RefusedException {
    Readings live =
        sources.read(
            HttpError.require(services.tags(), "tags"),
            screen.tags(),
            fields.get("typing", Syntax.flag(), false));
    return new DraftTags(
        screen.tags(),
        live,
        HttpError.require(services.trials(), "tags"),
        fields.texts("tags"),
        fields.get("stale", Syntax.flag(), false));
  }

  private static Map<String, Object> describe(Preview.Spot spot) {
    Box box = spot.box();
    return Map.of(
        "box", List.of(box.x(), box.y(), box.width(), box.height()),
        "line", spot.line(),
        "column", spot.column());
  }

  /** What a panel of this node would find, so that the preview lacks what the panel would lack. */
  private record NodeResources(Services services) implements Resources {
    @Override
    public Optional<byte[]> asset(String name) {
      return services.assets().flatMap(assets -> assets.get(name));
    }

    @Override
    public Optional<Path> assetFile(String name) {
      return services
          .assets()
          .flatMap(it -> it instanceof SpooledAssets own ? own.file(name) : Optional.empty());
    }

    @Override
    public Optional<WidgetType> widgetType(String name) {
      return services.widgetTypes().stream().filter(type -> type.name().equals(name)).findFirst();
    }
  }
}
