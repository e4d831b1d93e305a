package pilotlight.web.http;

/** The status codes in use. */
public enum Status {
  OK(200),
  BAD_REQUEST(400),
  UNAUTHORIZED(401),
  FORBIDDEN(403),
  NOT_FOUND(404),
  METHOD_NOT_ALLOWED(405),
  TOO_LARGE(413),
  REFUSED(422),
  FAILED(500),
  UNAVAILABLE(503);

  final int code;

  Status(int code) {
    this.code = code;
  }
}
