package pilotlight.sparkplug.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.sparkplug.edge.Plant.number;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.tahu.message.model.Metric;
import org.junit.jupiter.api.Test;
import pilotlight.foundation.topic.TopicDecoder.Found;

class MetricDecoderTest {
  private final Plant plant = new Plant();
  private final MetricDecoder decoder = new MetricDecoder();
  private final Map<String, Found> tree = new HashMap<>();

  @Test
  void dataByAliasShowsUnderTheNameAndTypeOfItsBirth() throws Exception {
    send("DBIRTH", number("Motor/Speed", 7, 0));
    send("DDATA", number(null, 7, -25));

    Found speed = tree.get("spBv1.0/site/plc/pump/Motor/Speed");
    assertThat(speed.text()).isEqualTo("-25");
    assertThat(speed.source().get("sparkplug"))
        .isEqualTo(
            Map.of("group", "site", "node", "plc", "device", "pump", "metric", "Motor/Speed"));
  }

  @Test
  void anAliasIsNotGuessedOnceItsBirthIsVoid() throws Exception {
    send("DBIRTH", number("Speed", 7, 1));
    send("NBIRTH", number("Heat", 7, 2));
    send("DDATA", number(null, 7, 3));

    assertThat(tree.get("spBv1.0/site/plc/pump/Speed").text()).isEqualTo("1");
    assertThat(tree.get("spBv1.0/site/plc/Heat").text()).isEqualTo("2");
    assertThat(tree.get("spBv1.0/site/plc/pump").remark()).contains("next birth");
  }

  @Test
  void aDeathAndABrokenMessageAreToldAndOtherTopicsLeftAlone() throws Exception {
    send("NDEATH");
    decoder.decode("spBv1.0/site/NDATA/other", new byte[] {0x12, 0x7F}, this::note);

    assertThat(tree.get("spBv1.0/site/plc").remark()).isEqualTo("offline");
    assertThat(tree.get("spBv1.0/site/other").remark()).startsWith("no Sparkplug B");
    assertThat(decoder.decode("spBv1.0/STATE/scada", new byte[0], this::note)).isFalse();
  }

  private void send(String kind, Metric... metrics) throws Exception {
    String topic = "spBv1.0/site/" + kind + "/plc" + (kind.startsWith("D") ? "/pump" : "");
    assertThat(decoder.decode(topic, plant.encode(kind, metrics), this::note)).isTrue();
  }

  private void note(Found found) {
    tree.put(String.join("/", found.place()), found);
  }
}
