package pilotlight.touch.ft5426;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.touch.Touch;
import pilotlight.simulator.chip.Ft5426;
import pilotlight.touch.ft5426.finger.Projection;
import pilotlight.touch.ft5426.finger.Report;

/** Frames are written in hex from register 0 on. The last byte repeats to the end. */
class GarbageTest {
  private static final String EMPTY = "000000 FF";
  private static final String ZEROES = "00";
  private static final String DOWN = "000001 000A00142002 FF";
  private static final String HELD = "000001 800A00142002 FF";
  private static final String UP = "000000 400A00140000 FF";

  private final Heard heard = new Heard();
  private final Interpreter interpreter =
      new Interpreter(
          new Projection(Heard.settings().axes(), Heard.turned(Rotation.R0)),
          Heard.settings().thresholds(),
          heard,
          new RangeAdvice(),
          () -> {});
  private long now;

  GarbageTest() throws RefusedException {
    feed(1, EMPTY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FF",
        ZEROES,
        "000001 00", // a count, and a point of zeroes
        "00000B 800A00142002 FF", // more than ten
        "000001 8FFF0FFF2002 FF", // out of range
        "000001 808000142002 FF", // one pixel out of range
        "000001 C00A00142002 FF", // no event
        "000001 800AF0142002 FF", // no ID
        "000002 800A00142002 803000142002 FF", // one ID twice
        "400001 800A00142002 FF", // factory mode
        "000001 4FFF1FFF0000 FF" // the up event of a finger that never came
      })
  void garbageNeitherPressesNorInterruptsAPress(String garbage) {
    feed(50, garbage).feed(30, EMPTY);
    assertThat(heard.touches).isEmpty();

    feed(1, DOWN).feed(2, HELD).feed(3, garbage).feed(2, HELD);
    assertThat(heard.fingers()).containsExactly("DOWN 0 10,20");

    feed(30, UP);
    assertThat(heard.events()).containsExactly("tap 10,20");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "000001 403010300000 800A00142002 FF", // behind an uncounted up event
        "000002 403010300000 800A00142002 FF", // behind a counted one
        "000001 FFFFFFFFFFFF 000000000000 800A00142002 FF", // behind empty slots
        "000001 800A00142002 803010302002 FF" // before what is left of an old finger
      })
  void aFingerIsFoundInAnySlot(String report) {
    feed(30, report);

    assertThat(heard.fingers()).containsExactly("DOWN 0 10,20");
  }

  @Test
  void aPlausiblePointInOneFrameIsNoPress() {
    feed(1, DOWN).feed(30, EMPTY).feed(1, HELD).feed(1, "FF").feed(1, HELD).feed(30, ZEROES);

    assertThat(heard.touches).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "000001 4FFF0FFF0000 FF", // a counted up event with wild coordinates
        "000000 407F003F0000 FF", // an uncounted one, in range but far away
        EMPTY, // the up event is lost
        ZEROES
      })
  void aFingerLiftsWhereItWasLastSeen(String release) {
    feed(1, DOWN).feed(2, HELD).feed(30, release);

    assertThat(heard.fingers()).containsExactly("DOWN 0 10,20", "UP 0 10,20");
    assertThat(heard.events()).containsExactly("tap 10,20");
  }

  @Test
  void aLostUpBeforeTheNextDownIsNoSwipe() {
    feed(1, DOWN).feed(2, HELD).feed(2, "000001 006400142002 FF").feed(30, UP);

    assertThat(heard.fingers())
        .containsExactly("DOWN 0 10,20", "CANCEL 0 10,20", "DOWN 0 100,20", "UP 0 100,20");
    assertThat(heard.events()).containsExactly("tap 100,20");
  }

  @Test
  void lastingGarbageCancelsAFingerWhichThenPressesNothing() {
    feed(1, DOWN).feed(2, HELD).feed(100, "FF").feed(100, HELD).feed(30, UP);

    assertThat(heard.fingers()).containsExactly("DOWN 0 10,20", "CANCEL 0 10,20");
    assertThat(heard.gestures).isEmpty();
  }

  @Test
  void garbageThatHidesTheLiftDoesNotStretchATapIntoALongPress() {
    feed(1, DOWN).feed(38, HELD).feed(10, "FF").feed(30, UP);

    assertThat(heard.events()).containsExactly("tap 10,20");
  }

  @Test
  void aLiftThatGarbageHidesForTooLongPressesNothing() {
    feed(1, DOWN).feed(2, HELD).feed(1, "FF");
    now += Duration.ofSeconds(5).toNanos(); // The bus hung.
    feed(30, UP);

    assertThat(heard.fingers()).containsExactly("DOWN 0 10,20", "CANCEL 0 10,20");
  }

  @Property(tries = 300, seed = "5426")
  void mutatedFramesLeaveEveryFingerWellFormedAndNoneStuck(@ForAll long seed) {
    Random random = new Random(seed);
    Ft5426 chip = new Ft5426();
    byte[] frame = new byte[63];
    for (int i = 0; i < 200; i++) {
      int finger = random.nextInt(1 + random.nextInt(10));
      if (random.nextInt(3) == 0) {
        chip.press(finger, new Point(random.nextInt(128), random.nextInt(64)));
      } else {
        chip.release(finger);
      }
      chip.read(0, frame);
      mutate(frame, random);
      accept(frame);
    }
    feed(30, random.nextBoolean() ? EMPTY : "FF");

    Set<Integer> down = new HashSet<>();
    int movements = 0;
    for (Touch touch : heard.touches) {
      movements += down.isEmpty() ? 1 : 0;
      boolean inOrder =
          switch (touch.phase()) {
            case DOWN -> down.add(touch.finger());
            case MOVE -> down.contains(touch.finger());
            case UP, CANCEL -> down.remove(touch.finger());
          };
      assertThat(inOrder && new Box(0, 0, 128, 64).contains(touch.point()))
          .as("%s", touch)
          .isTrue();
    }
    assertThat(down).isEmpty();
    assertThat(heard.gestures).hasSizeLessThanOrEqualTo(movements);
    heard.touches.clear();
    heard.gestures.clear();
  }

  @Property(tries = 300, seed = "38")
  void noiseBetweenIdleFramesNeverPresses(@ForAll long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 100; i++) {
      byte[] frame = frame(HELD);
      mutate(frame, random);
      accept(frame);
      feed(1, random.nextBoolean() ? EMPTY : ZEROES);
    }

    assertThat(heard.touches).isEmpty();
  }

  private static void mutate(byte[] frame, Random random) {
    switch (random.nextInt(12)) {
      case 0 -> random.nextBytes(frame);
      case 1 -> Arrays.fill(frame, random.nextInt(16), frame.length, (byte) 0xFF);
      case 2 -> Arrays.fill(frame, random.nextInt(16), frame.length, (byte) 0);
      case 3 -> frame[2] = (byte) random.nextInt(16);
      case 4, 5 -> frame[random.nextInt(21)] ^= (byte) (1 << random.nextInt(8));
      default -> {}
    }
  }

  private GarbageTest feed(int scans, String hex) {
    for (int i = 0; i < scans; i++) {
      accept(frame(hex));
    }
    return this;
  }

  private void accept(byte[] frame) {
    now += Duration.ofMillis(16).toNanos();
    interpreter.accept(Report.decode(frame).orElse(null), now);
  }

  private static byte[] frame(String hex) {
    byte[] start = HexFormat.of().parseHex(hex.replace(" ", ""));
    byte[] frame = Arrays.copyOf(start, 63);
    Arrays.fill(frame, start.length, frame.length, start[start.length - 1]);
    return frame;
  }
}
