package pilotlight.screen.view;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.document.Place;
import pilotlight.screen.layout.Element;
import pilotlight.screen.layout.Placed;
import pilotlight.screen.model.Resources;
import pilotlight.screen.model.ViewHost;
import pilotlight.screen.model.Words;
import pilotlight.screen.part.Control;
import pilotlight.screen.part.Dialog;
import pilotlight.screen.part.Fonts;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.text.Family;

/** What a view's widgets use besides the frame: the clock, the fonts and the list of warnings. */
final class LiveContext implements ViewContext, Placed.Listener {
  private static final Duration LOADING_PER_TURN = Duration.ofMillis(200);

  private final ViewHost host;
  private final Resources resources;
  private final Words words;
  private final BiConsumer<Control, Dialog> opener;
  private final long began;
  private final Map<String, Family> families = new HashMap<>();
  private final Map<Place, Problem> warnings = new HashMap<>();

  private final Map<Place, Problem> reported = new HashMap<>();
  private @Nullable Element current;
  private @Nullable Long loadingSince;
  private long now;
  private long due = Long.MAX_VALUE;
  private long askedFor = Long.MAX_VALUE;

  LiveContext(ViewHost host, Resources resources, Words words, BiConsumer<Control, Dialog> opener) {
    this.host = host;
    this.resources = resources;
    this.words = words;
    this.opener = opener;
    this.began = host.time().nanos();
  }

  /** Starts a turn. Time stands still within one, so that all widgets agree on it. */
  void beginTurn() {
    now = TimeUnit.NANOSECONDS.toMillis(host.time().nanos() - began);
    due = Long.MAX_VALUE;
    loadingSince = null;
  }

  Optional<Duration> nextTurn() {
    return due == Long.MAX_VALUE ? Optional.empty() : Optional.of(Duration.ofMillis(due));
  }

  void refresh() {
    families.clear();
    reported.clear();
  }

  /** Returns the first warning of each widget, and what has failed. */
  List<Problem> problems() {
    return Stream.concat(warnings.values().stream(), reported.values().stream()).toList();
  }

  @Override
  public ViewHost host() {
    return host;
  }

  @Override
  public Resources resources() {
    return resources;
  }

  @Override
  public Words words() {
    return words;
  }

  @Override
  public long now() {
    return now;
  }

  @Override
  public void dueIn(long millis) {
    long wait = Math.max(1, millis);
    due = Math.min(due, wait);
    askedFor = Math.min(askedFor, now + wait);
  }

  @Override
  public boolean mayLoad() {
    long nanos = host.time().nanos();
    loadingSince = loadingSince == null ? nanos : loadingSince;
    boolean may = nanos - loadingSince < LOADING_PER_TURN.toNanos();
    if (!may) {
      dueIn(1);
    }
    return may;
  }

  @Override
  public Family family(String font) {
    return families.computeIfAbsent(font, this::load);
  }

  @Override
  public void warn(String message) {
    if (current != null && !warnings.containsKey(current.place())) {
      warnings.put(current.place(), current.place().problem(current.name() + " " + message));
    }
  }

  @Override
  public void open(Control owner, Dialog dialog) {
    opener.accept(owner, dialog);
  }

  @Override
  public void enter(Element element) {
    current = element;
    askedFor = Long.MAX_VALUE;
  }

  @Override
  public long askedFor() {
    return askedFor;
  }

  @Override
  public void failed(Problem problem) {
    // By place, because a foreign widget may throw a new message at every turn.
    if (reported.putIfAbsent(new Place(problem.line(), problem.column()), problem) == null) {
      host.report(problem);
    }
  }

  private Family load(String font) {
    try {
      return Fonts.load(font, resources);
    } catch (RefusedException e) {
      String message = "sans stands in for the font " + Quote.of(font) + ": " + e.getMessage();
      failed(current == null ? Problem.of(message) : current.place().problem(message));
      return standardFamily();
    }
  }
}
