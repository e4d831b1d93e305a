package pilotlight.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.TagWrite;
import pilotlight.api.tag.Value;
import pilotlight.api.touch.Touch;
import pilotlight.api.widget.WidgetType;
import pilotlight.screen.model.Access;
import pilotlight.screen.model.AlarmChange;
import pilotlight.screen.model.AlarmRow;
import pilotlight.screen.model.Resources;
import pilotlight.screen.model.Screen;
import pilotlight.screen.model.ScreenView;
import pilotlight.screen.model.ViewHost;
import pilotlight.screen.model.Write;
import pilotlight.tags.table.TagTable;
import pilotlight.testkit.FakeTime;

/**
 * A panel for tests: a view, a plant, a broker and a finger. It draws only when a real one would.
 */
final class Bench implements ViewHost, Resources {
  static final Size AREA = new Size(126, 62);

  final Map<String, byte[]> assets = new HashMap<>();
  final Map<String, Path> assetFiles = new HashMap<>();
  final Map<String, WidgetType> types = new HashMap<>();
  final List<AlarmRow> alarms = new ArrayList<>();
  final List<AlarmChange> history = new ArrayList<>();
  final List<TagWrite> written = new ArrayList<>();
  final List<Publication> published = new ArrayList<>();
  final List<String> requests = new ArrayList<>();
  final List<Problem> reports = new ArrayList<>();
  Supplier<CompletionStage<?>> broker = () -> CompletableFuture.completedFuture(null);
  final Roles roles = new Roles();
  int blindAlarms;
  Duration assetDelay = Duration.ZERO;
  Screen screen;
  ScreenView view;
  Optional<Duration> due = Optional.empty();
  private Box clear = Box.of(AREA);

  private final FakeTime time = new FakeTime();
  private final Map<String, Reading> readings = new HashMap<>();
  private final ColorDepth depth;
  private Frame frame = new Frame(AREA);
  private boolean freshFrames;
  private String page;

  Bench(ColorDepth depth) {
    this.depth = depth;
  }

  /** Shows widgets on a grey panel, with the tags a, b and bar, which has a unit and decimals. */
  static Bench with(String... widgets) {
    return new Bench(ColorDepth.GREY_16).show(document(widgets));
  }

  static String document(String... widgets) {
    return "tags: {a: , b: , bar: {unit: bar, decimals: 1}}\npages:\n- id: main\n  widgets:\n  - "
        + String.join("\n  - ", widgets);
  }

  static Screen read(String document) {
    try {
      return Screens.read(document.getBytes(UTF_8), "gw7");
    } catch (RefusedException e) {
      throw new AssertionError(e.problems().toString(), e);
    }
  }

  Bench show(String document) {
    return show(read(document));
  }

  Bench show(Screen next) {
    screen = next;
    view = screen.view(AREA, depth, this, this);
    return turnTo(screen.paging().home());
  }

  Bench turnTo(String id) {
    page = id;
    return draw();
  }

  /** Makes each drawing a whole one. */
  Bench onFreshFrames() {
    freshFrames = true;
    return this;
  }

  Frame frame() {
    return frame;
  }

  Bench draw() {
    frame = freshFrames ? new Frame(AREA) : frame;
    due = view.draw(page, frame, clear);
    return this;
  }

  /** Covers all but these rows, as a banner and a notice do. */
  Bench leaveClear(int top, int bottom) {
    clear = new Box(0, top, AREA.width(), bottom - top);
    return draw();
  }

  Bench refresh() {
    view.refresh();
    return draw();
  }

  Bench set(String tag, String payload) {
    TagDefinition definition =
        screen.tags().stream().filter(it -> it.name().equals(tag)).findFirst().orElseThrow();
    readings.put(tag, TagTable.preview(definition, payload.getBytes(UTF_8), time));
    return draw();
  }

  Bench stale(String tag) {
    Reading last = readings.get(tag);
    readings.put(tag, new Reading(Quality.STALE, last.value(), last.text(), last.unit(), "old"));
    return draw();
  }

  Bench brokerAway() {
    broker = () -> CompletableFuture.failedFuture(new RefusedException("no broker"));
    return this;
  }

  /** Lets time pass, and draws at the times that the view asks for and no others. */
  Bench pass(long millis) {
    Duration left = Duration.ofMillis(millis);
    while (due.isPresent() && due.get().compareTo(left) <= 0) {
      left = left.minus(due.get());
      time.advance(due.get());
      draw();
    }
    Duration rest = left;
    time.advance(rest);
    due = due.map(it -> it.minus(rest));
    return this;
  }

  Bench touch(int finger, Touch.Phase phase, int x, int y) {
    view.touch(new Touch(finger, phase, new Point(x, y), new Point(x, y)));
    return draw();
  }

  Bench down(int x, int y) {
    return touch(0, Touch.Phase.DOWN, x, y);
  }

  Bench move(int x, int y) {
    return touch(0, Touch.Phase.MOVE, x, y);
  }

  Bench up(int x, int y) {
    return touch(0, Touch.Phase.UP, x, y);
  }

  Bench tap(int x, int y) {
    return down(x, y).pass(60).up(x, y);
  }

  /** Presses enter briefly: it takes the focus, or presses what has it. */
  Bench enter() {
    if (!view.focus().isActive()) {
      view.focus().take();
      return draw();
    }
    return holdEnter(60);
  }

  Bench holdEnter(long millis) {
    view.focus().press();
    draw().pass(millis).view.focus().release();
    return draw();
  }

  Bench turn(int steps) {
    view.focus().move(steps, 0);
    return draw();
  }

  Bench back() {
    view.focus().back();
    return draw();
  }

  List<String> payloads() {
    return published.stream().map(Publication::payload).toList();
  }

  Sight sight() {
    return new Sight(frame, depth);
  }

  boolean reads(String text) {
    return sight().reads(text);
  }

  @Override
  public Readings tags() {
    return name -> readings.getOrDefault(name, Reading.UNSEEN);
  }

  @Override
  public TimeSource time() {
    return time;
  }

  @Override
  public List<AlarmRow> alarms() {
    return alarms;
  }

  @Override
  public List<AlarmChange> history() {
    return history;
  }

  @Override
  public int blindAlarms() {
    return blindAlarms;
  }

  @Override
  public CompletionStage<?> write(Write press) {
    TagWrite write;
    try {
      write = press.target().encode(press.value());
    } catch (RefusedException e) {
      return CompletableFuture.failedFuture(e);
    }
    written.add(write);
    Map<String, String> address = press.target().address().parameters();
    if (address.containsKey("topic")) {
      String payload = ((Value.Text) write.value()).text();
      boolean retain = Boolean.parseBoolean(address.get("retain"));
      published.add(new Publication(press.widget(), address.get("topic"), payload, retain));
    }
    return broker.get();
  }

  @Override
  public void showPage(String target) {
    requests.add("page " + target);
  }

  @Override
  public void acknowledge(String alarm) {
    requests.add("acknowledge " + alarm);
  }

  @Override
  public Access access() {
    return roles;
  }

  @Override
  public void wake() {
    due = Optional.of(Duration.ZERO);
  }

  @Override
  public void report(Problem problem) {
    reports.add(problem);
  }

  @Override
  public Optional<byte[]> asset(String name) {
    time.advance(assetDelay);
    return Optional.ofNullable(assets.get(name));
  }

  @Override
  public Optional<Path> assetFile(String name) {
    return Optional.ofNullable(assetFiles.get(name));
  }

  @Override
  public Optional<WidgetType> widgetType(String name) {
    return Optional.ofNullable(types.get(name));
  }
}
