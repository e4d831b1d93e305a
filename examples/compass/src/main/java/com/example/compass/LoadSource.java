package com.example.compass;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.tag.TagSink;
import pilotlight.api.tag.TagSource;
import pilotlight.api.tag.Value;

/** The gateway's load average, for a tag with {@code source: {type: example.load, minutes: 5}}. */
@Component(property = TagSource.KIND + "=example.load")
public final class LoadSource implements TagSource {
  private static final Path FILE = Path.of("/proc/loadavg");
  private static final List<String> COLUMNS = List.of("1", "5", "15");

  /** {@link #follow} must not block, so the reading has a thread of its own. */
  private final ScheduledExecutorService reader = Executors.newSingleThreadScheduledExecutor();

  @Override
  public Registration follow(Map<String, String> parameters, TagSink sink) throws RefusedException {
    int column = COLUMNS.indexOf(parameters.getOrDefault("minutes", "1"));
    if (column < 0) {
      throw new RefusedException("minutes: expected 1, 5 or 15.");
    }
    Future<?> polling =
        reader.scheduleWithFixedDelay(() -> read(column, sink), 0, 5, TimeUnit.SECONDS);
    return () -> polling.cancel(false);
  }

  /** A thread that outlived the bundle would keep its classes in memory. */
  @Deactivate
  void stop() {
    reader.shutdownNow();
  }

  private static void read(int column, TagSink sink) {
    try {
      String[] columns = Files.readString(FILE).split(" ");
      sink.value(new Value.Numeric(new BigDecimal(columns[column])), null);
    } catch (IOException | RuntimeException e) {
      // Silence would leave the last value on the panel, looking good.
      sink.bad("cannot read " + FILE + ": " + e);
    }
  }
}
