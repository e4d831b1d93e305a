package pilotlight.compositor.automation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import pilotlight.api.tag.Readings;
import pilotlight.compositor.alarm.Alarms;
import pilotlight.compositor.time.Tick;
import pilotlight.screen.model.Automation.Trigger;
import pilotlight.screen.model.Truth;

/**
 * One panel's triggers. Thread-safe: like alarms they are judged on the thread that brings a value,
 * so that a pulse between two frames is not missed.
 */
final class Triggers {
  /** More page turns than this between two frames are a flood, and the oldest give way. */
  private static final int MOST_TURNS = 32;

  private static final class Watch {
    private final Trigger trigger;

    /** Unknown until a step has seen good values: a first message may be a batch of old samples. */
    private Truth before = Truth.UNKNOWN;

    Watch(Trigger trigger) {
      this.trigger = trigger;
    }
  }

  private final Alarms alarms;
  private final Readings tags;
  private final List<Watch> watches;
  private final List<String> turns = new ArrayList<>();

  Triggers(List<Trigger> triggers, Readings tags, Alarms alarms) {
    this.alarms = alarms;
    this.tags = tags;
    this.watches = triggers.stream().map(Watch::new).toList();
  }

  /** Looks at the tags as they are now. Acknowledges at once, and keeps page turns for a step. */
  void judge() {
    judge(false);
  }

  /** Does as {@link #judge()} does, and turns the pages. It belongs to the loop's thread. */
  void step(Tick tick, BiConsumer<String, Tick> turnPage) {
    if (!watches.isEmpty()) {
      judge(true);
      takeTurns().forEach(page -> turnPage.accept(page, tick));
    }
  }

  private synchronized void judge(boolean arms) {
    if (watches.isEmpty()) {
      return;
    }
    Readings readings = tags.snapshot();
    for (Watch watch : watches) {
      Truth now = watch.trigger.test(readings);
      if (watch.before == Truth.FALSE && now == Truth.TRUE) {
        act(watch.trigger);
      }
      if (arms || watch.before != Truth.UNKNOWN) {
        watch.before = now;
      }
    }
  }

  private void act(Trigger trigger) {
    if (trigger.alarm() != null) {
      alarms.acknowledge(trigger.alarm(), Automations.CAUSE);
    }
    if (trigger.page() != null) {
      if (turns.size() == MOST_TURNS) {
        turns.remove(0);
      }
      turns.add(trigger.page());
    }
  }

  private synchronized List<String> takeTurns() {
    List<String> taken = List.copyOf(turns);
    turns.clear();
    return taken;
  }
}
