package pilotlight.screen.layout;

import java.util.ArrayList;
import java.util.List;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.screen.part.ViewContext;

/** What a widget was last drawn from: the readings that it took, and until when that holds. */
final class Basis {
  /** An expiry that never comes. */
  static final long NEVER = Long.MAX_VALUE;

  /** An expiry that has always passed. */
  static final long ALWAYS = Long.MIN_VALUE;

  private record Read(String tag, Reading reading) {}

  private final List<Read> reads = new ArrayList<>(0);
  private long expiry = ALWAYS;

  /** Starts a drawing, and returns the tags in a form that notes what is read. */
  Readings begin(Readings tags) {
    reads.clear();
    expiry = NEVER;
    return name -> {
      Reading reading = tags.read(name);
      reads.add(new Read(name, reading));
      return reading;
    };
  }

  /** Takes the view's time at which the drawing is out of date, whatever the tags say. */
  void expireAt(long millis) {
    expiry = Math.min(expiry, millis);
  }

  /** Lets go of the readings. */
  void forget() {
    reads.clear();
    expiry = ALWAYS;
  }

  /** Tells whether a drawing would be the same now. If so, asks for a turn when it expires. */
  boolean holds(Readings tags, ViewContext context) {
    if (context.now() >= expiry) {
      return false;
    }
    for (Read read : reads) {
      if (!isSame(read.reading(), tags.read(read.tag()))) {
        return false;
      }
    }
    if (expiry != NEVER) {
      context.dueIn(expiry - context.now());
    }
    return true;
  }

  /** A tag that has not changed mostly gives the same object, and one that has another text. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Reading then, Reading now) {
    return then == now || (then.text().equals(now.text()) && then.equals(now));
  }
}
