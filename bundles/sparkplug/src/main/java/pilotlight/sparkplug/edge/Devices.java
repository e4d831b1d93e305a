package pilotlight.sparkplug.edge;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import pilotlight.api.tag.TagSink;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.store.NoteInput;
import pilotlight.foundation.store.NoteOutput;

/** The devices of one edge node that are born or followed. The node itself is the one named "". */
final class Devices {
  /** The heap that a device takes without its name and its metrics. */
  private static final int DEVICE_BYTES = 500;

  private final MemoryBudget.Account memory;
  private final Map<String, Device> devices = new HashMap<>();
  private final Map<String, Integer> charged = new HashMap<>();

  Devices(MemoryBudget.Account memory) {
    this.memory = memory;
  }

  Optional<Device> find(String name) {
    return Optional.ofNullable(devices.get(name));
  }

  /** Returns a device that a tag needs, whatever the memory. */
  Device require(String name) {
    return devices.computeIfAbsent(name, none -> new Device(memory));
  }

  /** Returns a device for a birth, if it is known or there is memory for it. */
  Optional<Device> admit(String name) {
    int bytes = DEVICE_BYTES + 2 * name.length();
    if (!devices.containsKey(name) && memory.tryAdd(bytes)) {
      charged.put(name, bytes);
      require(name);
    }
    return find(name);
  }

  /** Returns the sink of some tag that follows a metric. */
  Optional<TagSink> anySink() {
    return devices.values().stream().filter(Device::isFollowed).findAny().map(Device::anySink);
  }

  void forEach(Consumer<Device> action) {
    devices.values().forEach(action);
  }

  void forEachMetric(Consumer<MetricState> action) {
    forEach(device -> device.metrics().forEach(action));
  }

  void forgetBirth(String name) {
    find(name).ifPresent(Device::forgetBirth);
    dropIfUnused(name);
  }

  void forgetBirths() {
    List.copyOf(devices.keySet()).forEach(this::forgetBirth);
  }

  void dropIfUnused(String name) {
    if (find(name).filter(device -> !device.isBorn() && !device.isFollowed()).isPresent()) {
      devices.remove(name);
      memory.release(charged.getOrDefault(name, 0));
      charged.remove(name);
    }
  }

  void write(NoteOutput out) throws IOException {
    List<String> born = devices.keySet().stream().filter(name -> require(name).isBorn()).toList();
    out.writeInt(born.size());
    for (String name : born) {
      out.writeText(name);
      require(name).write(out);
    }
  }

  void read(NoteInput in) throws IOException {
    for (int count = in.readInt(); count > 0; count--) {
      String name = in.readText();
      admit(name).orElseGet(() -> require(name)).read(in);
    }
  }
}
