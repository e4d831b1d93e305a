package pilotlight.driver.core.link;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pilotlight.api.transport.DisplayPort;
import pilotlight.driver.core.bus.Wires;
import pilotlight.driver.core.chip.Command;
import pilotlight.driver.core.plan.Windows;
import pilotlight.driver.core.settings.DisplaySettings;

/**
 * A controller on claimed wires, and what was last written to it. The chips cannot be read, so
 * {@link #invalidate()} has everything written again. After an {@link IOException}, the only call
 * left is {@link #abandon()}. One thread at a time uses a link.
 */
public final class ControllerLink {
  private enum Belief {
    /** It has just been reset, and is dark. */
    RESET,
    /** It may be in any state, and must be switched off until its RAM is filled. */
    FOUND,
    /** It should be as it was left, but that is not relied on. */
    DOUBTED,
    /** It holds {@link #loaded}, and all of the image but the changes. */
    IN_STEP
  }

  private final DisplayPort port;
  private final Sleeper sleeper;
  private final Power power;
  private final CommandWriter writer;
  private final List<Command> regain;

  private Belief belief = Belief.FOUND;
  private @Nullable Program loaded;
  private Program.@Nullable Band moving;
  private boolean lit;

  /** Takes charge of a port. Call {@link #start} or {@link #takeOver} next. */
  public ControllerLink(DisplayPort port, DisplaySettings settings, Sleeper sleeper) {
    this.port = port;
    this.sleeper = sleeper;
    power = new Power(port, settings, sleeper);
    writer = new CommandWriter(settings, Wires.of(port));
    regain = settings.controller().regain();
  }

  /** Powers the module up, with a reset if it has a line for that. */
  public void start(Duration wait) throws IOException {
    power.on(wait);
    belief = power.hasReset() ? Belief.RESET : Belief.FOUND;
  }

  /** Goes on with a controller that a predecessor left running. */
  public void takeOver(boolean wasLit) {
    belief = Belief.DOUBTED;
    lit = wasLit;
  }

  /** Makes the next update send everything again, in a way that a healthy glass does not show. */
  public void invalidate() {
    if (belief == Belief.IN_STEP) {
      belief = Belief.DOUBTED;
    }
  }

  public boolean isLit() {
    return lit;
  }

  /** Gives the glass its supply again, if it was cut, and waits for it to settle. */
  public void restoreSupply(Duration wait) throws IOException {
    power.restoreSupply(wait);
  }

  /** Cuts the supply of a glass that an update has left dark. Registers and RAM stay. */
  public void cutSupply() throws IOException {
    power.cutSupply();
  }

  /** Sends what the controller lacks, and returns the number of bytes that took. */
  public long update(Program program, Painter painter, boolean light) throws IOException {
    if (belief == Belief.IN_STEP && isLoaded(program) && light == lit && !painter.hasChanges()) {
      return 0;
    }
    if (light && !painter.image().isFilled()) {
      return 0; // It shows an inherited picture, which could not be restored if it were disturbed.
    }
    port.bus().lock();
    try {
      boolean sure = belief == Belief.IN_STEP;
      long bytes = interrupt(program, painter);
      if (!light && (lit || belief == Belief.DOUBTED)) {
        writer.opcode(Command.DISPLAY_OFF);
      }
      load(program);
      if (!sure) {
        painter.image().invalidate(painter.image().changes().whole());
      }
      painter.paint(writer);
      if (light && !(sure && lit)) {
        writer.opcode(Command.DISPLAY_ON);
      }
      lit = light;
      moving = light ? program.scroll().orElse(null) : null;
      if (moving != null) {
        writer.send(moving.start());
      }
      writer.send(program.lock());
      belief = Belief.IN_STEP;
      return bytes + writer.finish();
    } finally {
      port.bus().unlock();
    }
  }

  /** Gets the controller's attention: unlocks it, and stops a band that it is moving. */
  private long interrupt(Program program, Painter painter) throws IOException {
    if (belief == Belief.FOUND || belief == Belief.DOUBTED) {
      writer.send(regain);
    } else if (loaded != null) {
      writer.send(loaded.unlock());
    }
    // A predecessor's band needs the same pause as one's own.
    Program.Band band =
        moving == null && lit && belief == Belief.DOUBTED ? program.scroll().orElse(null) : moving;
    if (band == null) {
      return 0;
    }
    writer.send(band.stop());
    long bytes = writer.finish();
    sleeper.sleep(band.settle());
    writer.forgetWindow();
    if (Windows.covers(painter.image().changes().whole(), band.window())) {
      painter.image().invalidate(band.window());
    }
    return bytes;
  }

  private void load(Program program) throws IOException {
    if (belief == Belief.IN_STEP && isLoaded(program)) {
      return;
    }
    writer.send(
        switch (belief) {
          case RESET, FOUND -> program.init();
          case DOUBTED -> program.changesSince(List.of());
          case IN_STEP -> program.changesSince(loaded == null ? List.of() : loaded.init());
        });
    writer.forgetWindow();
    loaded = program;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing contents on every frame would allocate.
  private boolean isLoaded(Program program) {
    return program == loaded;
  }

  /** Leaves the controller running for a successor. Without one, the transport switches it off. */
  public void park(byte[] note, Duration grace) throws IOException {
    try {
      power.restoreSupply(Duration.ZERO); // A successor takes it for granted.
    } catch (IOException e) {
      abandon();
      throw e;
    }
    port.park(note, grace, power.shutdownSequence());
  }

  /** Switches the module off and releases its wires. */
  public void close() throws IOException {
    try (port) {
      power.off();
    }
  }

  /** Darkens the module after a failure, if that is still possible, and releases its wires. */
  public void abandon() throws IOException {
    try (port) {
      power.forceOff();
    }
  }
}
