package pilotlight.sparkplug.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static pilotlight.sparkplug.edge.Plant.metric;
import static pilotlight.sparkplug.edge.Plant.number;

import java.math.BigInteger;
import java.time.Instant;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.eclipse.tahu.message.model.Metric;
import org.eclipse.tahu.message.model.MetricDataType;
import org.eclipse.tahu.message.model.PropertyDataType;
import org.eclipse.tahu.message.model.PropertySet.PropertySetBuilder;
import org.eclipse.tahu.message.model.PropertyValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pilotlight.sparkplug.edge.Plant.Tag;

class ValuesTest {
  private final Plant plant = new Plant();

  static Stream<Arguments> values() {
    return Stream.of(
        arguments(MetricDataType.Int8, Byte.MIN_VALUE, "-128"),
        arguments(MetricDataType.Int16, Short.MIN_VALUE, "-32768"),
        arguments(MetricDataType.Int32, Integer.MIN_VALUE, "-2147483648"),
        arguments(MetricDataType.Int64, Long.MIN_VALUE + 1, "-9223372036854775807"),
        arguments(MetricDataType.UInt8, (short) 255, "255"),
        arguments(MetricDataType.UInt16, 65_535, "65535"),
        arguments(MetricDataType.UInt32, 4_294_967_295L, "4294967295"),
        arguments(
            MetricDataType.UInt64, new BigInteger("18446744073709551615"), "18446744073709551615"),
        arguments(MetricDataType.Float, -0.1f, "-0.1"),
        arguments(MetricDataType.Double, 73.123456789, "73.123456789"),
        arguments(MetricDataType.Boolean, false, "false"),
        arguments(MetricDataType.String, "Störung", "Störung"),
        arguments(MetricDataType.Text, "007", "007"),
        arguments(MetricDataType.UUID, "a-b", "a-b"),
        arguments(MetricDataType.DateTime, new Date(1_772_452_800_000L), "2026-03-02T12:00:00Z"),
        arguments(MetricDataType.Int32, null, "bad: the value is null"),
        arguments(MetricDataType.Float, Float.NaN, "bad: the value is NaN"),
        arguments(
            MetricDataType.Bytes,
            new byte[] {1},
            "bad: the metric is no single value, but of data type 17"));
  }

  @ParameterizedTest
  @MethodSource("values")
  void eachTypeReadsInABirthAndByAliasAlone(MetricDataType type, Object value, String shown)
      throws Exception {
    Tag tag = plant.follow("", "a/b");
    plant.send("NBIRTH", metric("a/b", 7L, type, value));
    assertThat(tag.shown).isEqualTo(shown);
    tag.shown = "";
    plant.send("NDATA", metric(null, 7L, type, value));
    assertThat(tag.shown).isEqualTo(shown);
  }

  /** Other encoders than Tahu's: a metric "m" of a type, with its int (50) or long (58) field. */
  @ParameterizedTest
  @CsvSource({
    "0750ffffffff0f, 4294967295",
    "0758ffffffff0f, 4294967295",
    "0150ff01, -1",
    "0150ffffffff0f, -1",
    "0350ffffffffffffffffff01, -1"
  })
  void integersReadInEitherFieldWithAnyExtensionOfTheSign(String hex, String shown)
      throws Exception {
    Tag tag = plant.follow("", "m");
    plant.deliver(
        "NBIRTH", HexFormat.of().parseHex("12%02x0a016d20%s".formatted(4 + hex.length() / 2, hex)));
    assertThat(tag.shown).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "192, 2",
    "0, bad: the edge node gives the value quality 0",
    "500, stale: the edge node calls the value stale"
  })
  void qualityIsHonoured(int quality, String shown) throws Exception {
    Tag tag = plant.follow("", "m");
    plant.send("NBIRTH", number("m", 1, 1));
    plant.send("NDATA", withQuality(number(null, 1, 2), quality));
    assertThat(tag.shown).isEqualTo(shown);
    plant.send("NDATA", number(null, 1, 3));
    assertThat(tag.shown).isEqualTo("3");
  }

  @Test
  void historyIsNotShownAndATimestampGivesTheAge() throws Exception {
    Tag tag = plant.follow("", "m");
    Metric current = number("m", 1, 1);
    current.setTimestamp(new Date(5000));
    Metric old = number(null, 1, 2);
    old.setHistorical(true);
    plant.send("NBIRTH", current);
    plant.send("NDATA", old);
    assertThat(tag.shown).isEqualTo("1");
    assertThat(tag.measured).isEqualTo(Instant.ofEpochSecond(5));
  }

  @Test
  void aMisspeltMetricOrAddressIsNamed() throws Exception {
    Tag tag = plant.follow("", "Presure");
    plant.send("NBIRTH", number("Pressure", 1, 1));
    assertThat(tag.shown).endsWith("no metric \"Presure\". Did you mean \"Pressure\"?");
    assertThatThrownBy(() -> plant.follow("a/b", "m")).hasMessageContaining("device cannot hold");
    assertThatThrownBy(() -> plant.source.follow(Map.of("group", "g"), tag))
        .hasMessageContaining("node is missing");
  }

  @Test
  void noPartOfABrokenMessageCounts() throws Exception {
    Tag tag = plant.follow("", "m");
    plant.send("NBIRTH", number("m", 1, 1));
    byte[] payload = plant.encode("NDATA", number(null, 1, 2));
    payload[payload.length - 1] |= (byte) 0x80;
    plant.deliver("NDATA", payload);
    assertThat(tag.shown).isEqualTo("bad: the message is no Sparkplug B payload");
  }

  @Property(tries = 2000)
  void aMutatedMessageNeverStopsTheNextBirthFromReading(
      @ForAll boolean birth, @ForAll @Size(min = 1, max = 4) List<Integer> mutations)
      throws Exception {
    Plant fresh = new Plant();
    Tag tag = fresh.follow("", "m");
    fresh.send("NBIRTH", number("m", 1, 1));
    String kind = birth ? "NBIRTH" : "NDATA";
    byte[] payload =
        fresh.encode(
            kind,
            withQuality(number("m", 1, -5), 192),
            metric("m", 2L, MetricDataType.Double, 0.5));
    mutations.forEach(m -> payload[Math.floorMod(m >> 8, payload.length)] = m.byteValue());
    fresh.deliver(kind, payload);
    fresh.send("NBIRTH", number("m", 1, 9));
    assertThat(tag.shown).isEqualTo("9");
  }

  private static Metric withQuality(Metric metric, int quality) throws Exception {
    metric.setProperties(
        new PropertySetBuilder()
            .addProperty("engUnit", new PropertyValue<>(PropertyDataType.String, "bar"))
            .addProperty("Quality", new PropertyValue<>(PropertyDataType.Int32, quality))
            .addProperty("Max", new PropertyValue<>(PropertyDataType.Int32, 10))
            .createPropertySet());
    return metric;
  }
}
