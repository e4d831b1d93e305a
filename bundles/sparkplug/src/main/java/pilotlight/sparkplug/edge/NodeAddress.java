package pilotlight.sparkplug.edge;

/** Names an edge node. */
record NodeAddress(String group, String name) {
  String topic(String kind) {
    return "spBv1.0/" + group + "/" + kind + "/" + name;
  }

  /** Returns what covers all messages of the node and its devices. */
  String filter() {
    return topic("+") + "/#";
  }
}
