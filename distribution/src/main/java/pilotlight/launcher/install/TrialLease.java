package pilotlight.launcher.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.slf4j.LoggerFactory;

/**
 * A bundle on probation stays only while the deploy bundle keeps touching the request's file. So
 * one that takes its own judge down is removed too.
 */
final class TrialLease {
  static final Duration TERM = Duration.ofSeconds(15);

  private final Path jar;
  private final Path request;
  private final LongSupplier nanos;
  private long lastTouch;
  private long renewed;

  TrialLease(Path trialFolder, LongSupplier nanos) {
    this.jar = trialFolder.resolve("bundle.jar");
    this.request = trialFolder.resolve("request");
    this.nanos = nanos;
    renew();
  }

  /** Ends a probation that a stop or a kill cut short. */
  void revoke() throws IOException {
    if (Files.deleteIfExists(jar)) {
      LoggerFactory.getLogger(TrialLease.class)
          .warn("A bundle's probation was not completed; the previous bundle returns.");
    }
  }

  /** Starts the term anew, as after a swap, during which the judge may have been away. */
  void renew() {
    renewed = nanos.getAsLong();
  }

  void enforce() throws IOException {
    long touch = request.toFile().lastModified();
    if (touch != lastTouch || !Files.exists(jar)) {
      lastTouch = touch;
      renew();
    } else if (nanos.getAsLong() - renewed > TERM.toNanos()) {
      revoke();
    }
  }
}
