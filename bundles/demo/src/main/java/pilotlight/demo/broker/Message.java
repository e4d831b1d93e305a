package pilotlight.demo.broker;

import io.netty.buffer.ByteBuf;

/** What somebody has published. Whoever keeps the payload beyond a call makes a copy. */
record Message(String topic, ByteBuf payload, int qos, boolean retain) {
  int size() {
    return payload.readableBytes();
  }

  Message copy() {
    return new Message(topic, payload.copy(), qos, retain);
  }
}
