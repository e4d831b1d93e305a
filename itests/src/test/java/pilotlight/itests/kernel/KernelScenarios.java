package pilotlight.itests.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.kernel.Waits.eventually;
import static pilotlight.itests.kernel.Waits.eventuallyInGuest;
import static pilotlight.itests.kernel.Waits.report;
import static pilotlight.itests.kernel.Waits.timed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestMethodOrder;
import pilotlight.api.simulation.SimulatedPanel.History;
import pilotlight.itests.rig.Installation;

/**
 * The Debian package under Debian's kernel and systemd. {@code itests/kernel/run} runs this, and
 * {@code mvn verify} does not. Each scenario can run alone; in this order they need fewest starts.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KernelScenarios {
  private static Path folder;
  private static Guest guest;
  private static VirtualBoard board;
  private static Service service;
  private static Cabinet cabinet;
  private long began;

  @BeforeAll
  static void install() throws Exception {
    folder = Installation.scratch("kernel");
    System.out.println("The guest's logs are in " + folder);
    timed(
        "the boot",
        () -> guest = new Guest(Path.of(System.getProperty("pilotlight.image")), folder));
    board = new VirtualBoard(guest, WiredPanel.ALL.stream().map(WiredPanel::wiring).toList());
    service = new Service(guest);
    cabinet = new Cabinet(folder, guest, board, service);
    cabinet.shutDoor();
    timed("installing, up to READY", service::install);
    timed("from there to the first picture", cabinet::awaitPicture);
  }

  @AfterAll
  static void switchOff() {
    if (guest != null) {
      guest.close();
    }
  }

  @BeforeEach
  void begin() {
    began = System.nanoTime();
  }

  @AfterEach
  void nothingElseWentWrong(TestInfo test) throws Exception {
    report(test.getDisplayName(), began);
    assertThat(newInJournal())
        .doesNotContain("has stalled", "Watchdog timeout", "timed out", "firewall", "Exception")
        .doesNotContain("does not return", "Restarting", "Scheduled restart");
    assertThat(guest.console()).doesNotContain("Oops", "BUG:", "vboard: log overflow");
    for (WiredPanel panel : WiredPanel.ALL) {
      assertThat(board.panel(panel.name()).history().protocolErrors()).as(panel.name()).isEmpty();
    }
  }

  @Test
  @Order(1)
  void udevAndUnit() throws Exception {
    cabinet.run();

    assertThat(guest.run("stat -c '%G %a' /dev/spidev0.0 /dev/gpiochip? /dev/i2c-1").lines())
        .containsExactly("spi 660", "gpio 660", "i2c 660");
    assertThat(guest.run("ps -o user:20= -p " + service.show("MainPID"))).isEqualTo("pilotlight");
    assertThat(service.show("UnitFileState")).isEqualTo("enabled");
    assertThat(openFiles()).contains("gpio-line").doesNotContain("gpio-linehandle");
  }

  @Test
  @Order(2)
  void doctor() throws Exception {
    cabinet.run();

    assertThat(guest.run("pilotlight doctor")).contains("/dev/spidev0.0", "GPIO24", "0 faults");

    Guest.Outcome withoutRoot = guest.attempt("cd /; runuser -u nobody pilotlight doctor");
    assertThat(withoutRoot.output()).contains("sudo").doesNotContain("--config");
    assertThat(withoutRoot.exit()).isOne();
  }

  @Test
  @Order(3)
  void buses() throws Exception {
    cabinet.run();
    bindsSpidevByTheManualsRule();

    cabinet.showsNoise(WiredPanel.MAIN);
    service.publish("pilotlight/gw/cmd/page/main", "-m home");
    for (WiredPanel panel : WiredPanel.ALL.subList(1, WiredPanel.ALL.size())) {
      service.add(panel);
      eventually(() -> assertThat(board.panel(panel.name()).isLit()).as(panel.name()).isTrue());
      eventuallyInGuest(
          () -> assertThat(service.retained("state/" + panel.name())).contains("page"));
      cabinet.showsNoise(panel);
      service.remove(panel);
      eventually(() -> assertThat(board.panel(panel.name()).isLit()).as(panel.name()).isFalse());
    }
  }

  @Test
  @Order(4)
  void touch() throws Exception {
    cabinet.run();
    cabinet.pressesTheButton();
  }

  @Test
  @Order(5)
  void keysAndHorn() throws Exception {
    cabinet.run();
    cabinet.turnsPages();
    cabinet.soundsTheHorn();
    cabinet.silencesTheHorn();
  }

  @Test
  @Order(6)
  void swaps() throws Exception {
    cabinet.run();
    History before = cabinet.main().history();
    for (String bundle : List.of("screen", "driver.ssd1322", "touch.ft5426", "monitor")) {
      cabinet.swapsUnseen(bundle);
    }
    cabinet.pressesTheButton();

    guest.run("rm /var/lib/pilotlight/deploy/*.jar");
    eventuallyInGuest(
        () ->
            assertThat(service.retained("state"))
                .contains("pilotlight.monitor")
                .doesNotContain("\"9.0."));
    cabinet.run();
    cabinet.assertUndisturbedSince(before);
  }

  @Test
  @Order(7)
  void watchdog() throws Exception {
    cabinet.run();
    int switchOffs = cabinet.main().history().switchOffs();

    service.systemctl("kill --signal=STOP --kill-whom=main");

    // Far less than the time that the node asks for while it starts or swaps.
    Awaitility.await()
        .atMost(Duration.ofMinutes(3))
        .pollInterval(Duration.ofSeconds(3))
        .pollInSameThread()
        .until(
            () ->
                service.show("Result").equals("watchdog") || service.show("NRestarts").equals("1"));
    eventuallyInGuest(() -> assertThat(service.show("NRestarts")).isEqualTo("1"));
    eventually(() -> assertThat(cabinet.main().history().switchOffs()).isGreaterThan(switchOffs));
    cabinet.run();
    assertThat(newInJournal()).contains("Watchdog timeout", "main: off", "The last run crashed");
  }

  @Test
  @Order(8)
  void chipGoes() throws Exception {
    cabinet.run();
    // Linux 6.1 oopses when a chip with named lines is bound after one was removed in use.
    board.set("named", false);
    guest.run("sed -i 's/GPIO\\([0-9]\\)/vboard:\\1/g' /etc/pilotlight/*.cfg");
    eventuallyInGuest(
        () -> assertThat(guest.run("cat /var/lib/pilotlight/settings/*")).doesNotContain("GPIO"));
    cabinet.run();

    board.gpioDriver("unbind");
    eventuallyInGuest(
        () ->
            assertThat(service.show("StatusText"))
                .contains("display/main", "touch/main", "gpio/main"));

    // The new node gives EACCES until udev has run.
    board.gpioDriver("bind");
    cabinet.run();
    cabinet.pressesTheButton();
    cabinet.turnsPages();
  }

  @Test
  @Order(9)
  void kill() throws Exception {
    cabinet.run();
    cabinet.goesDarkAndSilentAfterAKill();
  }

  @Test
  @Order(10)
  void gpioV1() throws Exception {
    service.systemctl("stop");
    board.set("v1_only", true);
    try {
      cabinet.run();
      assertThat(openFiles()).contains("gpio-linehandle", "gpio-event");
      cabinet.pressesTheButton();
      cabinet.turnsPages();
      cabinet.soundsTheHorn();

      service.systemctl("stop");

      assertThat(service.show("Result")).isEqualTo("success");
      cabinet.awaitDarkAndSilent();
    } finally {
      board.set("v1_only", false);
      cabinet.shutDoor();
    }
  }

  @Test
  @Order(11)
  void quota() throws Exception {
    service.systemctl("stop");
    guest.run("systemctl set-property --runtime pilotlight CPUQuota=40%");
    int switchOffs = cabinet.main().history().switchOffs();

    timed("a start at 40%, up to a value on the glass", cabinet::run);
    assertThat(guest.run("cat /sys/fs/cgroup/system.slice/pilotlight.service/cpu.max"))
        .isEqualTo("40000 100000");
    cabinet.swapsUnseen("screen");

    assertThat(cabinet.main().history().switchOffs()).isEqualTo(switchOffs);
    cabinet.goesDarkAndSilentAfterAKill();
  }

  private static void bindsSpidevByTheManualsRule() throws Exception {
    guest.run(
        """
        test ! -e /dev/spidev0.3
        grep '^ACTION==' /usr/share/pilotlight/docs/linux.md | sed s/spi0.0/spi0.3/ > /etc/udev/rules.d/50-spidev.rules
        udevadm control --reload
        udevadm trigger --action=add --subsystem-match=spi --settle
        test -e /dev/spidev0.3
        """);
  }

  private static String newInJournal() throws Exception {
    String journal = service.journal();
    Path file = folder.resolve("journal.log");
    int seen = Files.exists(file) ? Files.readString(file).length() : 0;
    Files.writeString(file, journal);
    return journal.substring(seen);
  }

  private static String openFiles() throws Exception {
    return guest.run("ls -l /proc/" + service.show("MainPID") + "/fd/ || true");
  }
}
