package service;

/** A request that has changed nothing. The message never quotes the client, so it is safe JSON. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }
}
