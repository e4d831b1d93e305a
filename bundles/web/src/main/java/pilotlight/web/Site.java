package pilotlight.web;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pilotlight.api.TimeSource;
import pilotlight.web.editor.EditorRoutes;
import pilotlight.web.health.HealthRoutes;
import pilotlight.web.http.Access;
import pilotlight.web.http.Route;
import pilotlight.web.http.Routes;
import pilotlight.web.live.Changes;
import pilotlight.web.live.EventStream;
import pilotlight.web.live.Fingers;
import pilotlight.web.live.HeldKeys;
import pilotlight.web.live.LineRoutes;
import pilotlight.web.live.Operators;
import pilotlight.web.live.PanelRoutes;
import pilotlight.web.node.Services;

/** Everything that is served, and its server. It needs no framework. */
final class Site implements AutoCloseable {
  private final Services services;
  private final Changes changes;
  private final Path home;
  private final TimeSource time;
  private final Fingers fingers = new Fingers(TimeSource.SYSTEM);
  private final HeldKeys keys = new HeldKeys(TimeSource.SYSTEM);
  private final Operators operators = new Operators();
  private final Listener listener;

  Site(Services services, Changes changes, Path home, TimeSource time) {
    this.services = services;
    this.changes = changes;
    this.home = home;
    this.time = time;
    listener = new Listener(this::routes);
  }

  Listener listener() {
    return listener;
  }

  @Override
  public void close() {
    listener.close();
    fingers.close();
    keys.close();
  }

  private Routes routes(Access access) {
    return new Routes(
        everydayRoutes(access),
        () -> new EditorRoutes(services, home, time, access.readOnly()).routes());
  }

  private List<Route> everydayRoutes(Access access) {
    return Stream.of(
            new HealthRoutes(services).routes(),
            new EventStream(services, changes, operators, access.readOnly()).routes(),
            new PanelRoutes(services, fingers, operators).routes(),
            new LineRoutes(services, keys, operators).routes(),
            PageFiles.routes())
        .flatMap(List::stream)
        .toList();
  }
}
