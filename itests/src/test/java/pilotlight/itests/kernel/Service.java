package pilotlight.itests.kernel;

import java.io.IOException;
import java.nio.file.Path;
import pilotlight.testkit.Machine;

/** The package's service in the guest, as an administrator and the plant reach it. */
record Service(Guest guest) {
  /** A picture that stays where, and as bright as, it is however long a test takes. */
  private static final String STEADY = "shift.pixels = 0\nidle.dim = never";

  private static final String OVERRIDES = "/run/systemd/system/pilotlight.service.d";

  /** Installs the package on a gateway that has the shipped boards' settings. That starts it. */
  void install() throws IOException, InterruptedException {
    Path checkout = Machine.checkout();
    guest.run("mkdir -p /etc/pilotlight/screens");
    copy("config/boards/pi-2.7-touch/pilotlight.ssd1322-main.cfg", "");
    copy("config/boards/pi-2.7-touch/pilotlight.ft5426-main.cfg", "");
    copy("config/boards/pi-cabinet/pilotlight.gpio-main.cfg", "");
    copy("itests/kernel/main.yaml", "screens");
    write("pilotlight.compositor-main.cfg", STEADY);
    write("pilotlight.mqtt.cfg", "url = tcp://localhost\nnode = gw");
    String deb = "pilotlight_" + System.getProperty("pilotlight.version") + "_all.deb";
    guest.run("dpkg -i " + guest.share(checkout.resolve("distribution/deb/target/" + deb)));
  }

  void add(WiredPanel panel) throws IOException, InterruptedException {
    write("pilotlight.compositor-" + panel.name() + ".cfg", STEADY);
    write(panel.fileName(), panel.settings());
  }

  void remove(WiredPanel panel) throws IOException, InterruptedException {
    guest.run("rm /etc/pilotlight/*-" + panel.name() + ".cfg");
  }

  void systemctl(String verb) throws IOException, InterruptedException {
    guest.run("systemctl " + verb + " pilotlight");
  }

  /** Asks systemd, since {@code pilotlight status} would start another JVM. */
  String show(String property) throws IOException, InterruptedException {
    return guest.run("systemctl show -P " + property + " pilotlight");
  }

  /** Puts these lines into the unit's {@code [Service]}, in place of any earlier ones. */
  void override(String... lines) throws IOException, InterruptedException {
    guest.run(
        "mkdir -p %s; echo '[Service]\n%s' > %s/test.conf; systemctl daemon-reload"
            .formatted(OVERRIDES, String.join("\n", lines), OVERRIDES));
  }

  String journal() throws IOException, InterruptedException {
    return guest.run("journalctl -u pilotlight -o short-monotonic");
  }

  /** Publishes with the payload options of {@code mosquitto_pub}. */
  void publish(String topic, String payload) throws IOException, InterruptedException {
    guest.run("mosquitto_pub -q 1 -t " + topic + " " + payload);
  }

  /** Returns what the node has retained on one of its topics, or nothing. */
  String retained(String topic) throws IOException, InterruptedException {
    return guest.attempt("mosquitto_sub -C 1 -W 3 -t pilotlight/gw/" + topic).output();
  }

  private void copy(String file, String folder) throws IOException, InterruptedException {
    String shared = guest.share(Machine.checkout().resolve(file));
    guest.run("install -m 644 " + shared + " /etc/pilotlight/" + folder);
  }

  private void write(String file, String text) throws IOException, InterruptedException {
    guest.run("echo '" + text + "' > /etc/pilotlight/" + file);
  }
}
