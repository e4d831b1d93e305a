package pilotlight.benchmarks.product;

import static java.util.stream.Collectors.joining;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import pilotlight.benchmarks.lab.Board;
import pilotlight.benchmarks.lab.Child;
import pilotlight.benchmarks.lab.Lab;
import pilotlight.benchmarks.lab.Profile;
import pilotlight.testkit.Mosquitto;

/** 500 holding registers, each a tag, polled ten times a second. A tenth change at every poll. */
public final class ModbusPoll {
  private static final int REGISTERS = 500;
  private static final int PER_REQUEST = 125;
  private static final int WARM_UP_MILLIS = 20_000;
  private static final int MEASURED_MILLIS = 30_000;

  private final AtomicInteger requests = new AtomicInteger();

  private ModbusPoll() {}

  /** Measures the whole node's share of a core. */
  public static void run(Lab lab) throws IOException, InterruptedException {
    lab.results().heading("Modbus: 500 registers every 100 ms");
    new ModbusPoll().measure(lab);
  }

  private void measure(Lab lab) throws IOException, InterruptedException {
    try (ServerSocket plc = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Mosquitto broker = new Mosquitto(lab.newFolder("broker")).start();
        Board board = new Board(lab, "NHD-2.8-25664UCB2");
        Child node =
            new Gateway(lab.ours(), board, broker)
                .screen(screen())
                .write(
                    "pilotlight.modbus-plc.cfg",
                    "url = tcp://127.0.0.1:" + plc.getLocalPort() + "\npoll = 100ms\n")
                .onlyValuesOnTheBus()
                .start();
        Socket client = plc.accept()) {
      Thread server = new Thread(() -> serve(client));
      server.setDaemon(true);
      server.start();
      Thread.sleep(WARM_UP_MILLIS);
      int before = requests.get();
      Duration cpu = node.cpu();
      Profile threads = node.profile();
      Thread.sleep(MEASURED_MILLIS);
      double percent = 100.0 * node.cpu().minus(cpu).toMillis() / MEASURED_MILLIS;
      double polls = 1000.0 * (requests.get() - before) * PER_REQUEST / REGISTERS / MEASURED_MILLIS;
      lab.results()
          .print("Microseconds a second: %s", node.profile().since(threads, MEASURED_MILLIS / 1e3));
      lab.results().atLeast("Modbus: polls of all 500 registers", polls, 9.5, "a second");
      lab.results().atMost("Modbus: CPU of the whole node", percent, 3, "%");
    }
  }

  private void serve(Socket client) {
    try (DataInputStream in = new DataInputStream(client.getInputStream())) {
      client.setTcpNoDelay(true);
      for (byte[] bytes = in.readNBytes(12); bytes.length == 12; bytes = in.readNBytes(12)) {
        ByteBuffer request = ByteBuffer.wrap(bytes);
        int count = request.getChar(10);
        int poll = requests.incrementAndGet() * PER_REQUEST / REGISTERS;
        ByteBuffer answer = ByteBuffer.allocate(9 + 2 * count);
        answer
            .putInt(request.getInt(0))
            .putShort((short) (3 + 2 * count))
            .putShort(request.getShort(6))
            .put((byte) (2 * count));
        for (int address = request.getChar(8); answer.hasRemaining(); address++) {
          answer.putShort((short) (address % 10 == 1 ? poll : address));
        }
        client.getOutputStream().write(answer.array());
      }
    } catch (IOException e) {
      if (!client.isClosed()) {
        System.err.println("The PLC has stopped: " + e.getMessage());
      }
    }
  }

  /** The value on the glass stands still, so that the figure is that of polling. */
  private static String screen() {
    return IntStream.range(0, REGISTERS)
        .mapToObj(i -> "  t%d: {modbus: {device: plc, holding: %d}, scale: 0.1}\n".formatted(i, i))
        .collect(joining("", "tags:\n", "pages: [{id: plc, widgets: [{type: value, tag: t0}]}]\n"));
  }
}
