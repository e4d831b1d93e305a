package pilotlight.touch.ft5426;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.touch.Gesture;
import pilotlight.api.touch.Touch;
import pilotlight.api.touch.TouchListener;
import pilotlight.foundation.retry.FaultLog;

/** Passes events on. A listener that throws cannot upset the sensor or another listener. */
final class Listeners implements TouchListener {
  private final Map<Object, TouchListener> listeners = new ConcurrentHashMap<>();
  private final FaultLog faults;

  Listeners(TimeSource time) {
    faults = new FaultLog(LoggerFactory.getLogger(Listeners.class), time);
  }

  Registration add(TouchListener listener) {
    Object key = new Object();
    listeners.put(key, listener);
    return () -> listeners.remove(key);
  }

  @Override
  public void touched(Touch touch) {
    tell(listener -> listener.touched(touch));
  }

  @Override
  public void gestured(Gesture gesture) {
    tell(listener -> listener.gestured(gesture));
  }

  private void tell(Consumer<TouchListener> event) {
    for (TouchListener listener : listeners.values()) {
      try {
        event.accept(listener);
      } catch (RuntimeException e) {
        faults.failed("A touch listener failed: " + e);
      }
    }
  }
}
