package pilotlight.compositor.wiring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Services of one type by name. Of several with one name, the newest counts. Thread-safe. */
public final class Registry<T> {
  private final List<Map.Entry<String, T>> entries = new CopyOnWriteArrayList<>();
  private final Runnable changed;

  Registry(Runnable changed) {
    this.changed = changed;
  }

  /** Adds a service. */
  public void add(String name, T service) {
    entries.add(0, Map.entry(name, service));
    changed.run();
  }

  /** Removes a service. */
  public void remove(T service) {
    entries.removeIf(entry -> entry.getValue().equals(service));
    changed.run();
  }

  /** Puts a service, or none, in the place of all of this name. */
  public void replace(String name, Optional<T> service) {
    service.ifPresent(next -> entries.add(0, Map.entry(name, next)));
    entries.removeIf(
        entry -> entry.getKey().equals(name) && !service.equals(Optional.of(entry.getValue())));
    changed.run();
  }

  /** Returns the service of this name. */
  public Optional<T> get(String name) {
    for (Map.Entry<String, T> entry : entries) {
      if (entry.getKey().equals(name)) {
        return Optional.of(entry.getValue());
      }
    }
    return Optional.empty();
  }

  /** Returns a name for each service, so twice if two have it. */
  public List<String> names() {
    return entries.stream().map(Map.Entry::getKey).toList();
  }
}
