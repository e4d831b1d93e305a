package pilotlight.cli.push;

/**
 * What is to be sent.
 *
 * @param topic the levels after the node's or the group's name
 * @param file what the lines and columns of a refusal refer to
 * @param renames whether the node will answer under another name
 */
record Parcel(String topic, byte[] payload, String file, boolean retain, boolean renames) {
  boolean isAdmin() {
    return topic.startsWith("admin/");
  }
}
