package pilotlight.demo.plant;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.RefusedException;
import pilotlight.foundation.json.Json;

class PlantTest {
  private final Plant plant = new Plant(new Random(1));

  @ParameterizedTest
  @CsvSource({"plant/pump2, data.pressure, 8.5, 10", "plant/tank1, level, 90, 100"})
  void aValuePassesItsAlarmNowAndThenButStaysOnItsScale(
      String topic, String path, double alarm, double top) throws Exception {
    List<Double> values = watch(Duration.ofHours(1), topic, path);

    assertThat(values).allSatisfy(value -> assertThat(value).isBetween(0.0, top));
    assertThat(values.subList(0, 120)).as("the first minute").allMatch(value -> value < alarm);
    long inAlarm = values.stream().filter(value -> value > alarm).count();
    assertThat(inAlarm / (double) values.size()).isBetween(0.01, 0.15);
  }

  @Test
  void thePumpStopsAndStarts() throws Exception {
    plant.obey("plant/pump2/command", "stop");
    assertThat(watch(Duration.ofSeconds(30), "plant/pump2", "data.flow")).last().isEqualTo(0.0);
    plant.obey("plant/pump2/command", "start\n");
    assertThat(plant.step()).containsEntry("plant/pump2/running", "true");
  }

  @Test
  void theOvenConfirmsItsSetpointAndItsHeater() {
    plant.obey("plant/oven/setpoint/set", "205");
    plant.obey("plant/oven/heater/set", "false");
    assertThat(plant.step())
        .containsEntry("plant/oven/setpoint", "205")
        .containsEntry("plant/oven/heater", "false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"99", "251", "NaN", "1e999", "", "hot"})
  void theOvenIgnoresASetpointThatItCannotHold(String setpoint) {
    plant.obey("plant/oven/setpoint/set", setpoint);
    assertThat(plant.step()).containsEntry("plant/oven/setpoint", "180");
  }

  @Test
  void onlyMaterialHelpsAStarvedLine() throws Exception {
    assertThat(watch(Duration.ofSeconds(105), "plant/line1", "state")).endsWith(2.0);
    plant.obey("plant/line1/call", "maintenance");
    assertThat(watch(Plant.STEP, "plant/line1", "state")).containsExactly(2.0);
    plant.obey("plant/line1/call", "material");
    assertThat(watch(Plant.STEP, "plant/line1", "state")).containsExactly(1.0);
  }

  private List<Double> watch(Duration span, String topic, String path) throws RefusedException {
    List<Double> values = new ArrayList<>();
    for (long step = span.dividedBy(Plant.STEP); step > 0; step--) {
      Object value = Json.object(plant.step().get(topic).getBytes(UTF_8));
      for (String name : path.split("\\.")) {
        value = ((Map<?, ?>) value).get(name);
      }
      values.add(((Number) value).doubleValue());
    }
    return values;
  }
}
