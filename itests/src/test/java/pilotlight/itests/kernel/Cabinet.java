package pilotlight.itests.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.kernel.Waits.eventually;
import static pilotlight.itests.kernel.Waits.eventuallyInGuest;
import static pilotlight.itests.kernel.Waits.timed;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.api.simulation.SimulatedPanel.History;
import pilotlight.itests.rig.Installation;
import pilotlight.simulator.EmulatedPanel;

/** The panel {@code main} with its touch, keys, door and horn, and what people do and see there. */
final class Cabinet {
  // The lines of boards/pi-cabinet.
  private static final int DOOR = 12;
  private static final int HORN = 16;
  private static final int ENCODER_A = 20;
  private static final int ENCODER_B = 21;
  private static final int ACK = 26;

  // What the squares of main.yaml show after its button, and on its second page.
  private static final int PRESSED = 14;
  private static final int SECOND_PAGE = 15;

  private final Path folder;
  private final Guest guest;
  private final VirtualBoard board;
  private final Service service;
  private int count;
  private int swaps;

  Cabinet(Path folder, Guest guest, VirtualBoard board, Service service) {
    this.folder = folder;
    this.guest = guest;
    this.board = board;
    this.service = service;
  }

  /** Starts the service unless it runs, and waits until it is well and shows a new value. */
  void run() throws Exception {
    service.systemctl("start");
    awaitPicture();
    eventuallyInGuest(() -> assertThat(service.show("StatusText")).isEqualTo("All is well"));
    followsValues();
  }

  void awaitPicture() {
    eventually(() -> assertThat(main().isLit()).as("lit").isTrue());
  }

  private void followsValues() throws Exception {
    count = count % (PRESSED - 1) + 1;
    service.publish("plant/count", "-r -m " + count);
    awaitShown(count);
  }

  void showsNoise(WiredPanel panel) throws Exception {
    Size size = board.panel(panel.name()).picture().size();
    int[] pixels =
        new Random(1).ints(size.width() * size.height()).map(panel.depth()::quantize).toArray();
    BufferedImage image =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, size.width(), size.height(), pixels, 0, size.width());
    Path png = folder.resolve(panel.name() + ".png");
    ImageIO.write(image, "png", png.toFile());

    service.publish("pilotlight/gw/cmd/frame/" + panel.name(), "-f " + guest.share(png));

    eventually(
        () ->
            assertThat(Arrays.mismatch(board.panel(panel.name()).picture().pixels(), pixels))
                .as("the first wrong pixel of " + panel.name())
                .isEqualTo(-1));
  }

  /** A press that the node takes up over two seconds late is dropped, so it is tried again. */
  void pressesTheButton() throws Exception {
    eventuallyInGuest(
        () -> {
          if (shown() != PRESSED) {
            board.operate("finger 100 32 400");
          }
          assertThat(shown()).isEqualTo(PRESSED);
        });
    followsValues();
  }

  void turnsPages() throws Exception {
    turn(ENCODER_A, ENCODER_B);
    awaitShown(SECOND_PAGE);
    turn(ENCODER_B, ENCODER_A);
    awaitShown(count);
  }

  private void turn(int leading, int trailing) throws Exception {
    board.operate("close " + leading, "close " + trailing, "open " + leading, "open " + trailing);
  }

  void shutDoor() throws Exception {
    board.operate("close " + DOOR);
  }

  void soundsTheHorn() throws Exception {
    // An earlier scenario may have left its alarm.
    service.publish("pilotlight/gw/cmd/ack/main", "-m all");
    eventuallyInGuest(() -> assertThat(service.retained("state/main")).contains("\"alarms\":[]"));
    eventually(() -> assertThat(board.isHigh(HORN)).as("the horn").isFalse());
    board.operate("open " + DOOR);
    eventually(() -> assertThat(board.isHigh(HORN)).as("the horn").isTrue());
  }

  void silencesTheHorn() throws Exception {
    shutDoor();
    eventuallyInGuest(
        () -> {
          board.operate("close " + ACK, "open " + ACK);
          assertThat(board.isHigh(HORN)).as("the horn").isFalse();
        });
  }

  void swapsUnseen(String bundle) throws Exception {
    History before = main().history();
    String version = "9.0." + ++swaps;
    Path jar = Installation.rebuilt(bundle, version).writeTo(folder.resolve(bundle + ".jar"));

    timed(
        "a swap of " + bundle,
        () -> {
          guest.run("install -m 644 " + guest.share(jar) + " /var/lib/pilotlight/deploy/");
          eventuallyInGuest(() -> assertThat(service.retained("state")).contains(version));
          run();
        });

    assertUndisturbedSince(before);
  }

  void assertUndisturbedSince(History before) {
    assertThat(main().history().resets()).as("resets").isEqualTo(before.resets());
    assertThat(main().history().switchOffs()).as("dark moments").isEqualTo(before.switchOffs());
  }

  /** No new start comes to its help, and the stop's own timeout is too short for blank. */
  void goesDarkAndSilentAfterAKill() throws Exception {
    soundsTheHorn();
    service.override("RestartSec=1h", "TimeoutStopSec=2");
    try {
      timed(
          "from a kill to a dark glass and a silent horn",
          () -> {
            service.systemctl("kill --signal=KILL --kill-whom=main");
            awaitDarkAndSilent();
          });
      eventuallyInGuest(() -> assertThat(service.show("SubState")).isEqualTo("auto-restart"));
      assertThat(service.show("ExecStopPost")).contains("code=exited ; status=0");
    } finally {
      service.systemctl("stop");
      service.override();
      shutDoor();
    }
  }

  void awaitDarkAndSilent() {
    eventually(() -> assertThat(main().isLit()).as("lit").isFalse());
    eventually(() -> assertThat(board.isHigh(HORN)).as("the horn").isFalse());
  }

  EmulatedPanel main() {
    return board.panel("main");
  }

  private void awaitShown(int value) {
    eventually(() -> assertThat(shown()).as("the squares on the glass").isEqualTo(value));
  }

  private int shown() {
    Frame picture = main().picture();
    int value = 0;
    for (int bit = 0; bit < 4; bit++) {
      int pixel = picture.pixels()[32 * picture.size().width() + 10 * bit + 4];
      value |= (pixel & 0xFF) > 0xA0 ? 1 << bit : 0;
    }
    return value;
  }
}
