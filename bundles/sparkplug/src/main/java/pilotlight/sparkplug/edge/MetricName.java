package pilotlight.sparkplug.edge;

/**
 * A metric's identity within its edge node.
 *
 * @param device empty for the node's own metrics
 */
record MetricName(String device, String metric) {}
