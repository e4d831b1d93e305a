package pilotlight.transport.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import pilotlight.testkit.Machine;
import pilotlight.testkit.standin.Processor;

/** Runs every scenario in a JVM on the stand-in, once for each processor. */
class LinuxTransportTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> onThisMachine() throws Exception {
    return testsOn(Processor.HOST);
  }

  @TestFactory
  Stream<DynamicTest> on32BitArm() throws Exception {
    return testsOn(Processor.ARM_32);
  }

  @TestFactory
  Stream<DynamicTest> on64BitArm() throws Exception {
    return testsOn(Processor.ARM_64);
  }

  private Stream<DynamicTest> testsOn(Processor processor) throws Exception {
    Guest guest = Guest.start(processor, folder);
    DynamicTest abi =
        dynamicTest(
            "everyNumberAndLayoutIsThatOfTheKernelHeaders",
            () ->
                assertThat(guest.ask(Guest.ABI).lines())
                    .containsExactlyElementsOf(compiledAbi(processor).lines().toList()));
    Stream<DynamicTest> scenarios =
        Guest.scenarios().keySet().stream()
            .map(name -> dynamicTest(name, () -> assertThat(guest.ask(name)).as(name).isEmpty()));
    return Stream.concat(Stream.of(abi), scenarios).onClose(guest::close);
  }

  private String compiledAbi(Processor processor) throws Exception {
    Path source = Files.writeString(folder.resolve("abi.c"), AbiListing.asProgram());
    Path program = folder.resolve("abi");
    processor.compile(List.of(source, "-o", program));
    return Machine.run(new ArrayList<>(processor.command(Map.of(), program)));
  }
}
