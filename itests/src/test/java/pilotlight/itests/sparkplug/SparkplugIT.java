package pilotlight.itests.sparkplug;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.Test;
import pilotlight.itests.rig.Installation;
import pilotlight.itests.rig.Plant;
import pilotlight.itests.rig.Product;
import pilotlight.itests.rig.Site;
import pilotlight.testkit.Mosquitto;

/**
 * The way from an edge node to an alarm and back. The bundle's own tests have the protocol's cases.
 */
class SparkplugIT {
  private static final String SCREEN =
      """
      version: 1
      tags:
        speed: {sparkplug: {group: g, node: n, metric: Motor1/Speed}}
        zone: {sparkplug: {group: g, node: n, metric: Zones}, path: "[1]"}
        room:
          sparkplug: {group: g, node: n, metric: Rooms}
          records: $
          where: {id: office}
          path: temp
        horn: {sparkplug: {group: g, node: n, metric: Horn}, write: true}
      outputs:
        - {tag: horn, when: {tag: alarms.unacknowledged}, on: 77, off: 11}
      alarms:
        - {id: fast, when: {tag: speed, above: 90}, text: "{speed} {zone} {room}"}
      pages:
        - {id: main, widgets: [{type: value, tag: speed}]}
      """;

  private static final int INT32 = 3;
  private static final int STRING = 12;
  private static final int DATA_SET = 16;
  private static final int TEMPLATE = 19;
  private static final int INT8_ARRAY = 22;

  @Test
  void aLateJoinerAsksForTheBirthAndSoundsAHornOnASpike() throws Exception {
    Site site = new Site(Installation.scratch("sparkplug"));
    try (Mosquitto broker = new Mosquitto(site.root()).start();
        Plant plant = new Plant(broker.url(), "gw");
        Product product = Product.at(site)) {
      MqttClient node = new MqttClient(broker.url(), "edge", new MemoryPersistence());
      List<MqttMessage> commands = new CopyOnWriteArrayList<>();
      node.connect();
      node.subscribe("spBv1.0/g/NCMD/n", 1, (topic, message) -> commands.add(message));
      site.broker(broker.url())
          .settings("sparkplug", "rebirth = true")
          .simulate("ssd1322", "main", Site.WIDE)
          .write("screens/main.yaml", SCREEN);
      product.start();
      eventually(() -> assertThat(commands).isNotEmpty());
      assertThat(commands.get(0).getQos()).isZero();
      assertThat(commands.get(0).getPayload()).asString(UTF_8).contains("Node Control/Rebirth");

      plant.publish("spBv1.0/g/NBIRTH/n", compressed(birth()), false);
      eventually(() -> assertThat(plant.newest("state/main")).asString().contains("\"tags\":{}"));
      plant.publish("spBv1.0/g/NDATA/n", join(number(3, 1), speed(2, 20), speed(1, 99)), false);
      eventually(
          () ->
              assertThat(plant.newest("state/main"))
                  .asString()
                  .contains("returned-unacknowledged", "99 -2 21"));
      eventually(
          () ->
              assertThat(commands)
                  .anySatisfy(
                      it ->
                          assertThat(it.getPayload())
                              .containsSequence(text(1, "Horn"))
                              .containsSequence(number(10, 77))));
      node.disconnect();
      node.close();

      plant.publish("spBv1.0/g/NDEATH/n", new byte[0], false);
      eventually(
          () -> assertThat(plant.newest("state/main")).asString().contains("edge node is offline"));
    }
  }

  private static byte[] birth() {
    byte[] speed = field(2, text(1, "Speed"), number(4, INT32), number(10, 10));
    byte[] columns = join(text(2, "id"), text(2, "temp"), number(3, STRING), number(3, INT32));
    byte[] rooms = field(17, columns, row("office", 21), row("hall", 5));
    return join(
        field(2, text(1, "Motor1"), number(2, 7), number(4, TEMPLATE), field(18, speed)),
        field(2, text(1, "Horn"), number(4, INT32), number(10, 0)),
        field(2, text(1, "Zones"), number(4, INT8_ARRAY), field(16, new byte[] {1, -2})),
        field(2, text(1, "Rooms"), number(4, DATA_SET), rooms));
  }

  private static byte[] row(String id, int temperature) {
    return field(4, field(1, text(6, id)), field(1, number(1, temperature)));
  }

  private static byte[] speed(int timestamp, int value) {
    byte[] member = field(2, text(1, "Speed"), number(10, value));
    return field(2, number(2, 7), number(3, timestamp), field(18, member));
  }

  private static byte[] compressed(byte[] payload) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(body)) {
      out.write(payload);
    }
    return join(
        field(2, text(1, "algorithm"), text(15, "GZIP")),
        text(4, "SPBV1.0_COMPRESSED"),
        field(5, body.toByteArray()));
  }

  private static byte[] text(int field, String text) {
    return field(field, text.getBytes(UTF_8));
  }

  private static byte[] number(int field, int value) {
    return join(varint(field << 3), varint(value));
  }

  /** Returns a length-delimited field of protobuf. */
  private static byte[] field(int field, byte[]... parts) {
    byte[] content = join(parts);
    return join(varint(field << 3 | 2), varint(content.length), content);
  }

  private static byte[] varint(int value) {
    return value < 0x80
        ? new byte[] {(byte) value}
        : join(new byte[] {(byte) (value | 0x80)}, varint(value >> 7));
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    List.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
