package pilotlight.transport.linux.device;

import pilotlight.transport.linux.kernel.Descriptor;
import pilotlight.transport.linux.kernel.Struct;
import pilotlight.transport.linux.kernel.SystemCallException;

/** One version of the GPIO character device's requests. */
sealed interface GpioProtocol permits GpioV1, GpioV2 {
  int version();

  LineInfo describe(Descriptor chip, int offset) throws SystemCallException;

  /** Claims outputs. Bit n of {@code levels} is the first level of the n-th offset. */
  Descriptor claimOutputs(Descriptor chip, String consumer, int[] offsets, int levels)
      throws SystemCallException;

  /** Claims an input, whose descriptor then has an event to read for each falling edge. */
  Descriptor claimFallingEdges(Descriptor chip, String consumer, int offset)
      throws SystemCallException;

  /** Returns the memory that {@link #write} needs. */
  Struct newValues();

  /** Drives the lines in {@code changed}. {@code levels} holds those of all claimed lines. */
  void write(Descriptor lines, Struct values, int changed, int levels) throws SystemCallException;
}
