package pilotlight.screen.view;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.Readings;
import pilotlight.screen.model.Access;
import pilotlight.screen.model.AlarmRow;
import pilotlight.screen.model.ViewHost;
import pilotlight.screen.model.Write;

/** A panel on which time stands still and nothing is pressed: for previews and warnings. */
public record StillHost(Readings tags, List<AlarmRow> alarms, int blindAlarms, Access access)
    implements ViewHost, TimeSource {
  /** Makes one whose operator has every role. */
  public StillHost(Readings tags, List<AlarmRow> alarms, int blindAlarms) {
    this(tags, alarms, blindAlarms, new StillAccess());
  }

  @Override
  public TimeSource time() {
    return this;
  }

  @Override
  public Instant now() {
    return Instant.EPOCH;
  }

  @Override
  public long nanos() {
    return 0;
  }

  @Override
  public CompletionStage<?> write(Write press) {
    return CompletableFuture.failedFuture(new RefusedException("a preview has no plant"));
  }

  @Override
  public void showPage(String target) {}

  @Override
  public void acknowledge(String alarm) {}

  @Override
  public void wake() {}

  @Override
  public void report(Problem problem) {}
}
