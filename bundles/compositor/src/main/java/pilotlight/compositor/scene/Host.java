package pilotlight.compositor.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.Readings;
import pilotlight.compositor.alarm.Alarms;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.wiring.Services;
import pilotlight.foundation.text.Causes;
import pilotlight.screen.model.AlarmRow;
import pilotlight.screen.model.Publication;
import pilotlight.screen.model.ViewHost;

/**
 * Carries out what a screen's controls ask for.
 *
 * @param complaints takes what a view cannot show
 * @param redraw has the page drawn again; any thread may run it
 */
record Host(
    Consumer<Problem> complaints,
    Readings tags,
    TimeSource time,
    Services services,
    Alarms states,
    Pager pager,
    Journal journal,
    Runnable redraw)
    implements ViewHost {

  @Override
  public List<AlarmRow> alarms() {
    return states.rows();
  }

  @Override
  public int blindAlarms() {
    return states.blind();
  }

  @Override
  public CompletionStage<?> publish(Publication message) {
    byte[] payload = message.payload().getBytes(UTF_8);
    return services
        .brokers
        .get(Services.ONLY)
        .map(broker -> broker.publish(message.topic(), payload, message.retain()))
        .orElseGet(() -> CompletableFuture.failedStage(new RefusedException("there is no broker")))
        .whenComplete((taken, failure) -> tell(message, failure));
  }

  @Override
  public void showPage(String target) {
    pager.turn(target, "button", time.nanos());
    redraw.run();
  }

  @Override
  public void acknowledge(String alarm) {
    states.acknowledge(alarm, "touch");
    redraw.run();
  }

  @Override
  public void wake() {
    redraw.run();
  }

  @Override
  public void report(Problem problem) {
    complaints.accept(problem);
  }

  private void tell(Publication message, @Nullable Throwable failure) {
    Journal.Event event =
        journal
            .event("action")
            .with("widget", message.widget())
            .with("topic", message.topic())
            .with("payload", message.payload())
            .with("ok", failure == null);
    if (failure != null) {
      Throwable cause = failure.getCause();
      String why =
          Causes.of(failure instanceof CompletionException && cause != null ? cause : failure);
      event.with("error", why);
      journal.error("A press of " + message.widget() + " was not sent: " + why);
    }
    event.send();
    redraw.run();
  }
}
