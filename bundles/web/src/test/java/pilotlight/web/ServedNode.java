package pilotlight.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import pilotlight.api.RefusedException;
import pilotlight.api.broker.Broker;
import pilotlight.api.display.GlassCatalog;
import pilotlight.api.health.NodeHealth;
import pilotlight.api.panel.Assets;
import pilotlight.api.panel.Panel;
import pilotlight.api.simulation.SimulatedPanel;
import pilotlight.api.tag.Tags;
import pilotlight.api.widget.WidgetType;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.keypad.SimulatedLines;
import pilotlight.foundation.tag.TagTrial;
import pilotlight.foundation.topic.TopicDecoder;
import pilotlight.foundation.topic.TopicTap;
import pilotlight.tags.table.TagTable;
import pilotlight.testkit.FakeTime;
import pilotlight.testkit.Machine;
import pilotlight.web.live.Changes;
import pilotlight.web.node.Services;

/** The site on a free loopback port, over services that a test puts in. */
final class ServedNode implements Services, AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(60);

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** What came back. */
  record Answer(int status, byte[] body) {
    String text() {
      return new String(body, UTF_8);
    }

    Map<String, Object> json() throws RefusedException {
      return Json.object(body);
    }

    /** Returns the PNG that the body is, or holds. */
    BufferedImage image() throws IOException, RefusedException {
      byte[] png = body[0] == '{' ? Base64.getDecoder().decode((String) json().get("png")) : body;
      return ImageIO.read(new ByteArrayInputStream(png));
    }
  }

  final int port = Machine.freePort();
  final Changes changes = new Changes();
  final FakeTime time = new FakeTime();
  final Site site;
  final List<Panel> panels = new CopyOnWriteArrayList<>();
  final TagTable table = new TagTable(time);
  final FakeBroker broker = new FakeBroker();
  final List<TopicDecoder.Factory> decoders = new CopyOnWriteArrayList<>();
  volatile NodeHealth monitor;

  ServedNode() {
    this(Machine.checkout());
  }

  ServedNode(Path home) {
    site = new Site(this, changes, home, time);
    table.addSource("mqtt", broker);
  }

  /** Applies settings besides the port. */
  void configure(Map<String, String> more) throws RefusedException {
    Map<String, Object> settings = new HashMap<>(more);
    settings.put("port", port);
    site.listener().configure(new WebSettings().read(settings));
  }

  ServedNode start() throws RefusedException {
    configure(Map.of());
    awaitStatus(200);
    return this;
  }

  void awaitStatus(int status) {
    await()
        .atMost(PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(10))
        .ignoreExceptions()
        .until(() -> get("/").status() == status);
  }

  Answer get(String path) throws IOException, InterruptedException {
    return send("GET", path, "");
  }

  Answer send(String method, String path, String body) throws IOException, InterruptedException {
    HttpResponse<byte[]> response =
        HTTP.send(request(method, path, body), HttpResponse.BodyHandlers.ofByteArray());
    return new Answer(response.statusCode(), response.body());
  }

  Stream<String> eventLines() throws IOException, InterruptedException {
    return eventLines("/api/events");
  }

  Stream<String> eventLines(String path) throws IOException, InterruptedException {
    return HTTP.send(request("GET", path, ""), HttpResponse.BodyHandlers.ofLines()).body();
  }

  Stream<String> eventLines(String path, String body) throws IOException, InterruptedException {
    return HTTP.send(request("POST", path, body), HttpResponse.BodyHandlers.ofLines()).body();
  }

  private HttpRequest request(String method, String path, String body) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
        .method(method, HttpRequest.BodyPublishers.ofString(body))
        .timeout(PATIENCE)
        .build();
  }

  @Override
  public void close() {
    site.close();
  }

  @Override
  public List<Panel> panels() {
    return panels;
  }

  @Override
  public List<SimulatedPanel> simulated() {
    return changes.watched();
  }

  @Override
  public List<SimulatedLines> simulatedLines() {
    return changes.watchedLines();
  }

  @Override
  public Optional<NodeHealth> health() {
    return Optional.ofNullable(monitor);
  }

  @Override
  public Optional<Tags> tags() {
    return Optional.of(table);
  }

  @Override
  public Optional<TagTrial.Factory> trials() {
    return Optional.of(table);
  }

  @Override
  public Optional<Assets> assets() {
    return Optional.empty();
  }

  @Override
  public Optional<Broker> broker() {
    return Optional.empty();
  }

  @Override
  public Optional<TopicTap.Factory> taps() {
    return Optional.of(broker);
  }

  @Override
  public List<TopicDecoder.Factory> decoders() {
    return decoders;
  }

  @Override
  public List<GlassCatalog> catalogs() {
    return List.of(() -> List.of(FakePanel.GLASS));
  }

  @Override
  public List<WidgetType> widgetTypes() {
    return List.of();
  }
}
