package pilotlight.sparkplug.edge;

import static pilotlight.sparkplug.edge.Reasons.DEVICE_OFFLINE;
import static pilotlight.sparkplug.edge.Reasons.NODE_OFFLINE;
import static pilotlight.sparkplug.edge.Reasons.NOT_REPORTED;
import static pilotlight.sparkplug.edge.Reasons.NO_BIRTH;
import static pilotlight.sparkplug.edge.Reasons.SILENT_SINCE_WILL;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Subscriber;
import pilotlight.api.tag.TagSink;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.store.NoteInput;
import pilotlight.foundation.store.NoteOutput;
import pilotlight.foundation.text.Causes;
import pilotlight.sparkplug.edge.Message.Topic;
import pilotlight.sparkplug.payload.CommandPayloads.Target;
import pilotlight.sparkplug.payload.Payload;

/** Follows the messages of one edge node and its devices. It calls only sinks under its lock. */
final class EdgeNode implements Subscriber {
  /** How long a swap of bundles may keep messages away before that counts as an outage. */
  static final Duration LONGEST_SWAP = Duration.ofSeconds(10);

  private final Devices devices;
  private final MessageOrder order;
  private final Sessions sessions = new Sessions();
  private final UnmatchedWill unmatchedWill;
  private final TimeSource time;
  private final Runnable tickSooner;

  /** Counts the messages that were taken. */
  private long serial;

  private long birthSerial;

  /** When the devices that have not followed their node's birth with their own are offline. */
  private @Nullable Long devicesDue;

  private @Nullable Long unsubscribedAt;

  /** The reason that tags were given for an outage, until it is over. */
  private @Nullable String outage;

  private boolean subscriptionRefused;
  private boolean dead;
  private boolean wantsBirth;
  private String noBirth = NO_BIRTH;

  EdgeNode(
      MemoryBudget.Account memory, Semaphore waitingRoom, TimeSource time, Runnable tickSooner) {
    this.devices = new Devices(memory);
    this.order = new MessageOrder(new InOrder(), time, waitingRoom);
    this.unmatchedWill = new UnmatchedWill(time);
    this.time = time;
    this.tickSooner = tickSooner;
  }

  synchronized Registration follow(MetricAddress address, TagSink sink) {
    Device device = devices.require(address.device());
    MetricState metric = device.follow(address.metric());
    if (!metric.follow(sink)) {
      if (metric.declaration != null) {
        wantBirth();
      } else if (device.isKnownWhole() && !device.isDoubted()) {
        device.reportAbsent(metric);
      } else {
        metric.lost(dead ? NODE_OFFLINE : noBirth);
        wantBirth();
      }
    }
    return () -> {
      synchronized (this) {
        device.unfollow(metric, sink);
        devices.dropIfUnused(address.device());
      }
    };
  }

  /**
   * Returns how a command must name a metric, if its device is known to be alive as it was born.
   */
  synchronized List<Target> commandPath(MetricAddress address) throws RefusedException {
    subscribed();
    if (dead || unmatchedWill.isBelieved()) {
      throw new RefusedException(dead ? NODE_OFFLINE : SILENT_SINCE_WILL);
    }
    if (order.isInterrupted()) {
      throw new RefusedException("the edge node has not been heard since the broker was lost");
    }
    if (order.isWaiting()) {
      throw new RefusedException("a message of the edge node is missing: try again");
    }
    Device device = devices.find(address.device()).filter(Device::isBorn).orElse(null);
    if (device == null) {
      boolean nodeIsBorn = devices.find("").filter(Device::isBorn).isPresent();
      throw new RefusedException(nodeIsBorn ? DEVICE_OFFLINE : noBirth);
    }
    return CommandPath.to(address.metric(), device);
  }

  /** Tells whether a rebirth would give tags something that they lack. */
  synchronized boolean wantsBirth() {
    return (wantsBirth || unmatchedWill.isBelieved()) && !dead && !subscriptionRefused;
  }

  /** Tells the tags that wait for a birth how the request for it went. */
  synchronized void birthWasRequested(String outcome) {
    if (wantsBirth) {
      String before = noBirth;
      noBirth = outcome;
      together(() -> devices.forEachMetric(metric -> metric.reword(before, outcome)));
    }
  }

  /** Gives up on messages that are overdue. Returns the nanoseconds until some will be. */
  synchronized long tick() {
    long wait = order.tick();
    if (devicesDue != null && devicesDue - time.nanos() <= 0) {
      giveUpOnDevices();
    }
    if (unmatchedWill.nanosLeft() <= 0) {
      believeWill();
    }
    wait = Math.min(wait, unmatchedWill.nanosLeft());
    return Math.min(wait, devicesDue == null ? Long.MAX_VALUE : devicesDue - time.nanos());
  }

  /** Notes that the subscription is in place, which after a swap or an outage it was not. */
  synchronized void subscribed() {
    String over = outage;
    if (over != null) {
      together(() -> devices.forEach(it -> it.reword(over, it.isBorn() ? NOT_REPORTED : noBirth)));
    }
    if (unsubscribedAt != null && time.nanos() - unsubscribedAt > LONGEST_SWAP.toNanos()) {
      lost("messages of the edge node may have been missed");
    }
    unsubscribedAt = null;
    outage = null;
  }

  @Override
  public synchronized void lost(String reason) {
    interrupt();
    staleAll(reason);
    outage = reason;
    subscriptionRefused = false;
    wantsBirth = true;
    tickSooner.run();
  }

  @Override
  public synchronized void refused(String reason) {
    interrupt();
    subscriptionRefused = true;
    together(() -> devices.forEachMetric(metric -> metric.bad(reason)));
  }

  @Override
  public synchronized void skipped(String topic, String reason) {
    Topic.of(topic).ifPresent(known -> together(() -> unreadable(known, reason)));
  }

  /** Sparkplug retains none of these messages, so a retained one is a leftover of unknown age. */
  @Override
  public synchronized void message(String topicText, byte[] bytes, boolean retained) {
    Topic topic = Topic.of(topicText).orElse(null);
    if (retained || topic == null) {
      return;
    }
    subscribed();
    if (subscriptionRefused) {
      subscriptionRefused = false;
      tickSooner.run();
    }
    try {
      Message message = new Message(topic, Payload.read(bytes));
      switch (topic.kind()) {
        case NBIRTH -> order.addBirth(message);
        case NDEATH -> will(message.payload());
        default -> order.add(message);
      }
    } catch (RefusedException e) {
      together(() -> unreadable(topic, Causes.of(e)));
    }
    if (order.isWaiting()) {
      tickSooner.run();
    }
  }

  /** Gives its memory back. */
  synchronized void close() {
    order.interrupt();
    devices.forgetBirths();
  }

  /** Settles what is pending, since a successor would not know of it, and writes the births. */
  synchronized void write(NoteOutput out) throws IOException {
    order.flush();
    if (devicesDue != null) {
      giveUpOnDevices();
    }
    if (unmatchedWill.nanosLeft() != Long.MAX_VALUE) {
      believeWill();
    }
    out.writeLong(unsubscribedAt == null ? time.nanos() : unsubscribedAt);
    out.writeBoolean(dead);
    sessions.write(out);
    order.write(out);
    devices.write(out);
  }

  synchronized void read(NoteInput in) throws IOException {
    unsubscribedAt = in.readLong();
    dead = in.readBoolean();
    sessions.read(in);
    order.read(in);
    devices.read(in);
  }

  private void take(Message message) {
    String device = message.topic().device();
    serial++;
    dead = false;
    switch (message.topic().kind()) {
      case NBIRTH -> nodeBirth(message.payload());
      case DBIRTH -> devices.admit(device).ifPresent(it -> birth(it, message.payload()));
      case DDEATH -> {
        devices.forgetBirth(device);
        devices.find(device).ifPresent(it -> stale(it, DEVICE_OFFLINE));
      }
      default -> devices.find(device).ifPresent(it -> data(it, message.payload()));
    }
    if (unmatchedWill.nodeWasHeard()) {
      devices.forEachMetric(metric -> metric.resume(SILENT_SINCE_WILL));
    }
  }

  private void nodeBirth(Payload payload) {
    wantsBirth = false;
    noBirth = NO_BIRTH;
    sessions.begin(payload);
    unmatchedWill.forget();
    devices.forgetBirths();
    birthSerial = serial;
    devices.admit("").ifPresent(node -> birth(node, payload));
    devicesDue = time.nanos() + MessageOrder.REORDER.toNanos();
    tickSooner.run();
  }

  private void birth(Device device, Payload payload) {
    device.declare(payload);
    new Samples(device, serial, time.now()).deliver(payload);
    for (MetricState metric : device.metrics()) {
      if (metric.isReportedSince(serial)) {
        continue;
      }
      if (metric.declaration == null) {
        device.reportAbsent(metric);
      } else {
        metric.lost("the birth message has no present value of a known type");
      }
    }
  }

  private void data(Device device, Payload payload) {
    if (device.isBorn() && device.isDoubted() && Samples.contradict(device, payload)) {
      birthMissed();
    }
    Samples samples = new Samples(device, serial, time.now());
    samples.deliver(payload);
    if (samples.doubtTheRest(noBirth)) {
      wantBirth();
    }
  }

  private void will(Payload payload) {
    if (order.suspectsBirth() || !sessions.isLate(payload)) {
      death();
    } else {
      unmatchedWill.came();
      tickSooner.run();
    }
  }

  /** Keeps the aliases and the values, in case the node is only quiet. */
  private void believeWill() {
    unmatchedWill.believe();
    together(() -> devices.forEachMetric(metric -> metric.suspend(SILENT_SINCE_WILL)));
  }

  private void death() {
    dead = true;
    wantsBirth = false;
    order.died();
    forgetSession();
    staleAll(NODE_OFFLINE);
  }

  private void birthMissed() {
    forgetSession();
    staleAll(noBirth);
    wantBirth();
  }

  private void unreadable(Topic topic, String reason) {
    switch (topic.kind()) {
      case NDEATH -> death();
      case NBIRTH -> {
        order.birthWasUnreadable();
        forgetSession();
        devices.forEachMetric(metric -> metric.bad(reason));
      }
      default -> {
        if (!topic.isData()) {
          devices.forgetBirth(topic.device());
        }
        devices.find(topic.device()).ifPresent(it -> it.metrics().forEach(m -> m.bad(reason)));
      }
    }
  }

  /** The node may have been born again meanwhile, so that a will of any session is its present. */
  private void interrupt() {
    dead = false;
    devicesDue = null;
    order.interrupt();
    sessions.forget();
    unmatchedWill.forget();
    devices.forEach(Device::doubt);
  }

  private void forgetSession() {
    devicesDue = null;
    sessions.forget();
    unmatchedWill.forget();
    devices.forgetBirths();
  }

  private void giveUpOnDevices() {
    devicesDue = null;
    together(
        () ->
            devices.forEach(
                device ->
                    device.metrics().stream()
                        .filter(metric -> !device.isBorn() && !metric.isReportedSince(birthSerial))
                        .forEach(metric -> metric.lost(DEVICE_OFFLINE))));
  }

  private void staleAll(String reason) {
    together(() -> devices.forEach(device -> stale(device, reason)));
  }

  private void wantBirth() {
    if (!wantsBirth) {
      tickSooner.run();
    }
    wantsBirth = true;
  }

  /** Lets tags see all of a change at once. */
  private void together(Runnable change) {
    devices.anySink().ifPresentOrElse(sink -> sink.together(change), change);
  }

  private static void stale(Device device, String reason) {
    device.metrics().forEach(metric -> metric.lost(reason));
  }

  private final class InOrder implements MessageOrder.Listener {
    @Override
    public void next(Message message) {
      together(() -> take(message));
    }

    @Override
    public void messagesMissed() {
      devices.forEach(Device::doubt);
      staleAll("a message of the edge node was missed");
      wantBirth();
    }

    @Override
    public void birthMissed() {
      EdgeNode.this.birthMissed();
    }
  }
}
