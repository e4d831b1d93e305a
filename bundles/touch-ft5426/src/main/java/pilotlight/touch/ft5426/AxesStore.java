package pilotlight.touch.ft5426;

import java.util.Map;
import pilotlight.api.RefusedException;

/** Where a calibration goes. */
@FunctionalInterface
interface AxesStore {
  /** Changes these keys of the sensor's settings, and leaves the others. */
  void store(Map<String, String> settings) throws RefusedException;
}
