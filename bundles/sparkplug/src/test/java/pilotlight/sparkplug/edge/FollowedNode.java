package pilotlight.sparkplug.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.sparkplug.edge.Plant.number;
import static pilotlight.sparkplug.edge.Plant.session;

import org.junit.jupiter.api.BeforeEach;
import pilotlight.sparkplug.edge.Plant.Tag;

/** An edge node with a tag on a metric of its own, and one on its device. */
abstract class FollowedNode {
  final Plant plant = new Plant();
  Tag level;
  Tag speed;

  @BeforeEach
  void followANodeAndItsDevice() throws Exception {
    level = plant.follow("", "Level");
    speed = plant.follow("pump", "Speed");
  }

  void births() throws Exception {
    plant.send("NBIRTH", session(3), number("Level", 1, 10));
    plant.send("DBIRTH", number("Speed", 2, 20), number("Hours", 3, 30));
  }

  void assertShown(String ofLevel, String ofSpeed) {
    assertThat(new String[] {level.shown, speed.shown}).containsExactly(ofLevel, ofSpeed);
  }
}
