package pilotlight.sparkplug.edge;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.tahu.message.SparkplugBPayloadEncoder;
import org.eclipse.tahu.message.model.Metric;
import org.eclipse.tahu.message.model.MetricDataType;
import org.eclipse.tahu.message.model.SparkplugBPayload.SparkplugBPayloadBuilder;
import pilotlight.api.Problem;
import pilotlight.api.Registration;
import pilotlight.api.broker.Broker;
import pilotlight.api.broker.Connection;
import pilotlight.api.broker.Subscriber;
import pilotlight.api.tag.TagSink;
import pilotlight.api.tag.Value;
import pilotlight.testkit.FakeTime;

/** The edge node "plc" of group "site", which encodes with Tahu, and the broker in between. */
final class Plant implements Broker {
  final FakeTime time = new FakeTime();
  final List<byte[]> commands = new ArrayList<>();
  SparkplugSource source = new SparkplugSource(this, time, () -> {});
  Rebirths rebirths = new Rebirths(false, Duration.ofMinutes(1));
  Subscriber subscriber;
  boolean online = true;
  long sequence;

  /** What a tag would show. */
  static final class Tag implements TagSink {
    String shown = "unseen";
    Instant measured;
    Registration following;

    @Override
    public void payload(byte[] payload, boolean retained) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void value(Value value, Instant at) {
      measured = at;
      if (value instanceof Value.Numeric numeric) {
        shown = numeric.number().toPlainString();
      } else {
        shown = value instanceof Value.Flag flag ? "" + flag.on() : ((Value.Text) value).text();
      }
    }

    @Override
    public void bad(String reason) {
      shown = "bad: " + reason;
    }

    @Override
    public void lost(String reason) {
      shown = "stale: " + reason;
    }
  }

  static Metric metric(String name, Long alias, MetricDataType type, Object value)
      throws Exception {
    return new Metric(name, alias, null, type, null, null, null, null, value);
  }

  /** Returns a 32-bit metric. Without a name it is data by alias alone. */
  static Metric number(String name, long alias, int value) throws Exception {
    return metric(name, alias, MetricDataType.Int32, value);
  }

  static Metric session(long number) throws Exception {
    return metric("bdSeq", null, MetricDataType.Int64, number);
  }

  Tag follow(String device, String metric) throws Exception {
    Tag tag = new Tag();
    tag.following =
        source.follow(
            Map.of("group", "site", "node", "plc", "device", device, "metric", metric), tag);
    return tag;
  }

  /** Encodes the next message. Data goes without types, as the specification advises. */
  byte[] encode(String kind, Metric... metrics) throws Exception {
    sequence = kind.equals("NBIRTH") ? 0 : sequence;
    SparkplugBPayloadBuilder payload =
        new SparkplugBPayloadBuilder().setTimestamp(Date.from(time.now()));
    if (!kind.equals("NDEATH")) {
      payload.setSeq(sequence++ % 256);
    }
    return new SparkplugBPayloadEncoder()
        .getBytes(payload.addMetrics(List.of(metrics)).createPayload(), kind.endsWith("DATA"));
  }

  /** Sends a message. Those of a device are from "pump". */
  void send(String kind, Metric... metrics) throws Exception {
    deliver(kind, encode(kind, metrics));
  }

  void deliver(String kind, byte[] payload) {
    String topic = "spBv1.0/site/" + kind + "/plc" + (kind.startsWith("D") ? "/pump" : "");
    subscriber.message(topic, payload, false);
  }

  void pass(Duration duration) {
    source.tick(rebirths);
    time.advance(duration);
    source.tick(rebirths);
  }

  void loseBrokerFor(Duration outage) {
    online = false;
    subscriber.lost("no connection");
    pass(outage);
    online = true;
    source.tick(rebirths);
  }

  @Override
  public Connection connection() {
    return new Connection("gw1", online ? 1 : 0, "");
  }

  @Override
  public CompletionStage<Void> publish(String topic, byte[] payload, boolean retain) {
    assertThat(topic).isEqualTo("spBv1.0/site/NCMD/plc");
    assertThat(retain).isFalse();
    commands.add(payload);
    return CompletableFuture.completedStage(null);
  }

  @Override
  public CompletionStage<Void> reply(String requestTopic, List<Problem> problems) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Registration subscribe(String filter, Subscriber listener) {
    assertThat(filter).isEqualTo("spBv1.0/site/+/plc/#");
    subscriber = listener;
    return () -> subscriber = null;
  }
}
