package pilotlight.compositor.state;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pilotlight.compositor.time.Tick;
import pilotlight.compositor.wear.Wear;
import pilotlight.compositor.wear.WearRecorder;

/** Sums the wear up, once a minute. */
public final class WearReport {
  private static final Duration INTERVAL = Duration.ofMinutes(1);

  /** With three digits the figures change ever more rarely as the glass ages. */
  private static final MathContext DIGITS = new MathContext(3);

  private final WearRecorder recorder;
  private final Consumer<Wear.Summary> listener;
  private PanelState.@Nullable WearFigures figures;
  private long summedAt;

  /** Gives each new summary to a listener. */
  public WearReport(WearRecorder recorder, Consumer<Wear.Summary> listener) {
    this.recorder = recorder;
    this.listener = listener;
  }

  PanelState.WearFigures describe(Tick tick) {
    boolean isDue = tick.nanos() - summedAt >= INTERVAL.toNanos();
    if (recorder.takeFiguresOutdated() || figures == null || isDue) {
      Wear.Summary sum = recorder.wear(tick.nanos()).summary();
      summedAt = tick.nanos();
      listener.accept(sum);
      figures =
          new PanelState.WearFigures(
              rounded(100 * sum.shareOfLife(sum.worst())),
              rounded(100 * sum.shareOfLife(sum.mean())),
              rounded(100 * sum.shareOfLife(sum.unevenness())),
              rounded(sum.litHours()));
    }
    return figures;
  }

  private static double rounded(double figure) {
    return new BigDecimal(figure, DIGITS).doubleValue();
  }
}
