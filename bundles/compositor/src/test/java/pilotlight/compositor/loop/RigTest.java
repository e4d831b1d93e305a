package pilotlight.compositor.loop;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts each test with a grey touch panel that shows the pump screen and healthy values. */
abstract class RigTest {
  @TempDir Path folder;
  Rig panel;

  @BeforeEach
  void showThePump() throws Exception {
    panel = new Rig(folder, Rig.GREY).show(Samples.PUMP);
    panel.publish("plant/pressure", "4.2").publish("plant/level", "50");
  }
}
