package pilotlight.screen.part;

import java.util.List;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;

/** Passes readings on, and remembers the worst quality among them. */
public final class QualityTracker implements Readings {
  private static final List<Quality> BEST_FIRST =
      List.of(Quality.GOOD, Quality.STALE, Quality.UNSEEN, Quality.BAD);

  private final Readings tags;
  private Quality worst = Quality.GOOD;

  /** Starts to watch. */
  public QualityTracker(Readings tags) {
    this.tags = tags;
  }

  /** Returns the quality that can be trusted less. */
  public static Quality worse(Quality a, Quality b) {
    return b == Quality.GOOD || BEST_FIRST.indexOf(a) >= BEST_FIRST.indexOf(b) ? a : b;
  }

  @Override
  public Reading read(String name) {
    Reading reading = tags.read(name);
    worst = worse(worst, reading.quality());
    return reading;
  }

  public Quality worst() {
    return worst;
  }
}
