package pilotlight.web.http;

import java.util.Map;

/** Ends a request with a status other than success. Its message is fit to show to the user. */
public final class HttpError extends Exception {
  private final Status status;
  private final Map<String, String> headers;

  public HttpError(Status status, String message) {
    this(status, message, Map.of());
  }

  HttpError(Status status, String message, Map<String, String> headers) {
    super(message);
    this.status = status;
    this.headers = headers;
  }

  Status status() {
    return status;
  }

  Map<String, String> headers() {
    return headers;
  }
}
