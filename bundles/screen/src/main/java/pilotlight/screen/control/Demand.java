package pilotlight.screen.control;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.model.Publication;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Stage;

/** A value that was asked of the plant, and that the plant's own tag has yet to confirm. */
final class Demand {
  private static final Duration STANDARD_PATIENCE = Duration.ofSeconds(5);

  private final Stage stage;
  private final Notice notice;
  private final Duration patience;
  private @Nullable Errand errand;

  Demand(Stage stage, Notice notice, Duration patience) {
    this.stage = stage;
    this.notice = notice;
    this.patience = patience;
  }

  static Duration readPatience(Keys keys) {
    return keys.fields()
        .get("timeout", Parsers.duration(Duration.ofMillis(500)))
        .orElse(STANDARD_PATIENCE);
  }

  void send(Publication message) {
    notice.clear();
    errand = new Errand(stage, message, patience);
  }

  boolean isPending() {
    return errand != null;
  }

  /** Moves on, given whether the tag is good and has the value that was asked for. */
  void update(boolean confirmed) {
    if (errand == null) {
      if (confirmed) { // A plant that answers late has still answered.
        notice.withdraw(Notice.Kind.UNCONFIRMED);
      }
      return;
    }
    if (errand.state() == Errand.State.REFUSED) {
      notice.show(Notice.Kind.NOT_SENT);
      errand = null;
    } else if (confirmed) {
      errand = null;
    } else if (errand.isOverdue()) {
      notice.show(Notice.Kind.UNCONFIRMED);
      errand = null;
    }
  }
}
