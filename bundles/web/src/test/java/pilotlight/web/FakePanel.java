package pilotlight.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Geometry;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.graphics.Size;
import pilotlight.api.panel.Origin;
import pilotlight.api.panel.Panel;
import pilotlight.api.panel.Picture;
import pilotlight.screen.Pictures;
import pilotlight.screen.Screens;

/** A panel that checks screens and notes commands. */
final class FakePanel implements Panel {
  static final Glass GLASS =
      new Glass("YELLOW", new Size(128, 64), ColorDepth.GREY_16, 0xFFD000, Duration.ofHours(1));

  final List<String> commands = new CopyOnWriteArrayList<>();
  final Frame picture;
  volatile boolean isPrivate;
  private final String name;
  private final Geometry geometry;
  private volatile String screen = "";

  FakePanel(String name, Rotation rotation) {
    this(name, GLASS, rotation);
  }

  FakePanel(String name, Glass glass, Rotation rotation) {
    this.name = name;
    geometry = new Geometry(glass, rotation);
    picture = new Frame(geometry.size());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Geometry geometry() {
    return geometry;
  }

  @Override
  public CompletionStage<Optional<Picture>> command(String verb, byte[] payload) {
    commands.add(verb + " " + new String(payload, UTF_8));
    return CompletableFuture.completedFuture(
        Optional.of(new Picture(verb, Pictures.png(picture))).filter(p -> verb.equals("heatmap")));
  }

  @Override
  public CompletionStage<Void> setScreen(Origin origin, byte[] document) {
    try {
      screen = document.length == 0 ? "" : Screens.read(document, "gw").text();
      return CompletableFuture.completedFuture(null);
    } catch (RefusedException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  @Override
  public String screenText() {
    return screen;
  }

  @Override
  public Frame picture() {
    return picture.copy();
  }

  @Override
  public Map<String, Object> state() {
    return isPrivate ? Map.of("private", true) : Map.of("page", "first");
  }
}
