package pilotlight.transport.core;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import pilotlight.api.transport.DisplayWiring;

/** A board that notes its calls. Lines are named by their offset, and messages take 20 bytes. */
final class NotingBoard implements Board {
  private final List<String> calls = new ArrayList<>();
  volatile boolean spiFails;

  synchronized List<String> takeCalls() {
    List<String> taken = List.copyOf(calls);
    calls.clear();
    return taken;
  }

  synchronized List<String> calls() {
    return List.copyOf(calls);
  }

  @Override
  public Line find(String panel, String setting, String name) {
    return new Line("chip", Integer.parseInt(name));
  }

  @Override
  public Outputs claim(String panel, List<Output> outputs) {
    List<Integer> offsets = outputs.stream().map(output -> output.line().offset()).toList();
    note("claim " + offsets);
    return new Outputs() {
      @Override
      public void write(int changed, int levels) {
        for (int i = 0; i < offsets.size(); i++) {
          if ((changed >> i & 1) != 0) {
            note(offsets.get(i) + "=" + (levels >> i & 1));
          }
        }
      }

      @Override
      public void close() {
        note("release " + offsets);
      }
    };
  }

  @Override
  public SpiAddress locate(String panel, DisplayWiring.Spi spi) {
    return new SpiAddress(spi.device().substring(0, 1), spi.device());
  }

  @Override
  public SpiDevice open(String panel, DisplayWiring.Spi spi) {
    return new SpiDevice() {
      @Override
      public int limit() {
        return 20;
      }

      @Override
      public void send(byte[] bytes, int offset, int length, boolean hold) throws IOException {
        if (spiFails) {
          throw new IOException("spi.device: broken");
        }
        note(HexFormat.of().formatHex(bytes, offset, offset + length));
      }

      @Override
      public void close() {
        note("close " + spi.device());
      }
    };
  }

  private synchronized void note(String call) {
    calls.add(call);
  }
}
