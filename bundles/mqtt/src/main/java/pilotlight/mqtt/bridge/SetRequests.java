package pilotlight.mqtt.bridge;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.panel.Assets;
import pilotlight.api.panel.Origin;
import pilotlight.api.panel.Panel;
import pilotlight.api.tag.Tags;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.memory.Spool;
import pilotlight.foundation.memory.SpooledAssets;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;
import pilotlight.foundation.text.TextDecoder;
import pilotlight.foundation.time.Deadline;
import pilotlight.mqtt.bridge.Claims.Subject;

/**
 * The {@code set/} topics. What comes before its panel or service is there waits for it, the newest
 * of each topic. The lock keeps what has waited from overtaking what is new.
 */
@SuppressWarnings("deprecation") // That is for third parties; the bridge and the panels need it.
final class SetRequests {
  /** After this, the sender of a waiting request is told why nothing has happened. */
  static final Duration PATIENCE = Duration.ofSeconds(5);

  private static final String TAG = "tag";
  private static final String SCREEN = "screen";
  private static final String ASSET = "asset";
  private static final List<String> VERBS = List.of(SCREEN, TAG, ASSET);
  private static final int LONGEST_NAME = 256;
  private static final int MOST_WAITING = 1024;

  /** For screens and tags, which may wait for ever while other panels need the heap. */
  private static final int LITTLE_ROOM = 1024 * 1024;

  private static final CompletionStage<Void> DONE = CompletableFuture.completedStage(null);

  private interface Target {
    CompletionStage<?> take(Request request);
  }

  private record Waiting(Request request, Deadline patience, boolean answered) {}

  private final RetainedRequests retained;
  private final MemoryBudget.Account memory;
  private final NodeServices services;
  private final Replies replies;
  private final TimeSource time;
  private final Runnable stepSooner;
  private final Claims claims = new Claims();
  private final Map<String, Waiting> waiting = new LinkedHashMap<>();
  private List<String> names = List.of();
  private boolean overflowed;

  SetRequests(
      NodeServices services,
      Replies replies,
      RetainedRequests retained,
      MemoryBudget.Account memory,
      TimeSource time,
      Runnable stepSooner) {
    this.retained = retained;
    this.memory = memory;
    this.services = services;
    this.replies = replies;
    this.time = time;
    this.stepSooner = stepSooner;
  }

  /** Takes the node's name and its groups'. What a group has set goes when the node leaves it. */
  synchronized void rank(List<String> strongestFirst) {
    names = strongestFirst;
    for (Waiting each : List.copyOf(waiting.values())) {
      if (!names.contains(each.request().addressee())) {
        stopWaiting(each.request().topic());
      }
    }
    for (Subject orphan : claims.rank(names)) {
      if (orphan.origin() == Origin.GROUP) {
        Request withdrawal =
            new Request(
                "", "", Origin.GROUP, orphan.verb(), orphan.name(), Spool.of(new byte[0]), false);
        target(withdrawal).ifPresent(target -> target.take(withdrawal));
      }
    }
  }

  synchronized void set(Request sent) {
    String levels = sent.argument();
    Request request =
        sent.named(
            sent.verb().equals(TAG)
                ? DottedNames.ofTag(levels, services.settableTags())
                : DottedNames.ofSlashless(levels));
    if (!VERBS.contains(request.verb())) {
      replies.refuse(
          request.topic(),
          "expected set/screen, set/tag or set/asset, not "
              + Quote.of("set/" + request.verb())
              + "."
              + Spelling.didYouMean(request.verb(), VERBS));
    } else if (request.argument().isEmpty() || request.argument().length() > LONGEST_NAME) {
      replies.refuse(
          request.topic(), "the topic must end in a name of 1 to " + LONGEST_NAME + " characters.");
    } else {
      Waiting older = stopWaiting(request.topic());
      if (older != null && owesReply(older)) {
        replies.refuse(request.topic(), "a later message took its place. " + absence(request));
      }
      Request plain = saysWithdrawn(request) ? request.emptied() : request;
      target(plain)
          .filter(target -> !awaitsWeakerGroups(plain))
          .ifPresentOrElse(target -> apply(plain, target), () -> hold(plain));
    }
  }

  /** Gives out what can be taken now. Returns the nanoseconds until a reply is due. */
  synchronized long step(boolean servicesChanged) {
    long wait = Long.MAX_VALUE;
    for (Waiting each : new ArrayList<>(waiting.values())) {
      Request request = each.request();
      Optional<Target> target = target(request);
      long left = each.patience().left().toNanos();
      if (left > 0 && awaitsWeakerGroups(request)) {
        wait = Math.min(wait, left);
      } else if (target.isPresent()) {
        stopWaiting(request.topic());
        apply(request, target.get());
      } else if (owesReply(each) && left > 0) {
        wait = Math.min(wait, left);
      } else if (owesReply(each)) {
        waiting.put(request.topic(), new Waiting(request, each.patience(), true));
        replies.refuse(request.topic(), absence(request));
      }
    }
    if (overflowed && servicesChanged) {
      overflowed = false;
      names.forEach(this::repeat);
    }
    return wait;
  }

  private void hold(Request request) {
    long bytes =
        waiting.values().stream()
            .map(Waiting::request)
            .filter(other -> other.verb().equals(request.verb()))
            .mapToLong(other -> other.payload().size())
            .sum();
    int size = request.payload().size();
    boolean fits = request.verb().equals(ASSET) || bytes + size <= LITTLE_ROOM;
    if (waiting.size() < MOST_WAITING && fits && memory.tryAdd(size)) {
      Request kept = request.onHeap();
      waiting.put(request.topic(), new Waiting(kept, new Deadline(PATIENCE, time), false));
      stepSooner.run();
    } else {
      overflowed = true;
      replies.refuse(request.topic(), absence(request));
    }
  }

  private @Nullable Waiting stopWaiting(String topic) {
    Waiting removed = waiting.remove(topic);
    memory.release(removed == null ? 0 : removed.request().payload().size());
    return removed;
  }

  private void apply(Request request, Target target) {
    Subject subject = Subject.of(request);
    String name = request.addressee();
    boolean withdrawn = request.isEmpty();
    boolean givesUp = withdrawn && !claims.belongsToOthers(subject, name);
    boolean moot = claims.isOutranked(subject, name) || (withdrawn && !givesUp);
    boolean newClaim = !withdrawn && claims.add(subject, name);
    if (!request.verb().equals(TAG)) {
      replies
          .after(request, () -> moot ? DONE : target.take(request))
          .thenAccept(
              taken -> {
                if (givesUp || (newClaim && !taken)) {
                  giveWay(subject, name);
                }
                // A new screen may name assets and tags that have yet to be asked for.
                stepSooner.run();
              });
      return;
    }
    if (!moot) {
      target.take(request);
    }
    if (givesUp) {
      giveWay(subject, name);
    }
  }

  /** The broker has the weaker content, if it was retained, so none is kept here. */
  private void giveWay(Subject subject, String name) {
    claims.remove(subject, name).forEach(this::repeat);
  }

  private void repeat(String name) {
    retained.repeat(name);
    stepSooner.run();
  }

  private Optional<Target> target(Request wanted) {
    return switch (wanted.verb()) {
      case SCREEN ->
          services.panels.get(wanted.argument()).map(panel -> request -> show(panel, request));
      case TAG -> services.tags.get().map(tags -> request -> give(tags, request));
      default -> services.assets.get().map(assets -> request -> store(assets, request));
    };
  }

  private static CompletionStage<Void> show(Panel panel, Request request) {
    return request.retained()
        ? panel.restateScreen(request.origin(), request.payload().bytes())
        : panel.setScreen(request.origin(), request.payload().bytes());
  }

  private static CompletionStage<Void> give(Tags tags, Request request) {
    tags.set(request.argument(), request.payload().bytes(), request.retained());
    return DONE;
  }

  /** Holds up the connection while it writes, so a run of assets is never in memory at once. */
  private static CompletionStage<Void> store(Assets assets, Request request) {
    try {
      if (assets instanceof SpooledAssets spooled) {
        spooled.put(request.origin(), request.argument(), request.payload());
      } else {
        assets.put(request.origin(), request.argument(), request.payload().bytes());
      }
      return DONE;
    } catch (RefusedException e) {
      return CompletableFuture.failedStage(e);
    }
  }

  private static boolean saysWithdrawn(Request request) {
    return !request.verb().equals(TAG)
        && request.payload().size() < 4 * Bridge.WITHDRAWN.length()
        && TextDecoder.decode(request.payload().bytes()).strip().equalsIgnoreCase(Bridge.WITHDRAWN);
  }

  /**
   * After a restart, nobody knows which group the stored screen is from. If it is a weaker one's,
   * whose copy is still on its way, it must not vanish meanwhile and take its alarms along.
   */
  private boolean awaitsWeakerGroups(Request request) {
    return request.retained()
        && request.isEmpty()
        && request.origin() == Origin.GROUP
        && names.indexOf(request.addressee()) < names.size() - 1;
  }

  /** Nobody waits for a reply to a tag, or to a withdrawal that the broker has stored. */
  private static boolean owesReply(Waiting each) {
    Request request = each.request();
    boolean storedWithdrawal = request.retained() && request.isEmpty();
    return !each.answered() && !request.verb().equals(TAG) && !storedWithdrawal;
  }

  private String absence(Request request) {
    return request.verb().equals(SCREEN)
        ? services.noPanel(request.argument())
        : "no bundle that takes " + request.verb() + "s is running.";
  }
}
