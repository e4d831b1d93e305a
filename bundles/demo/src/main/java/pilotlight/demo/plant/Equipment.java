package pilotlight.demo.plant;

import java.util.Map;

/** One machine of the plant. */
interface Equipment {
  /** Lets time pass. */
  void advance(double seconds);

  /** Returns the present value of each of its topics, as it would be written in JSON. */
  Map<String, Object> report();

  /** Carries out a message, if it is an order that this machine knows. */
  default void obey(String topic, String payload) {}
}
