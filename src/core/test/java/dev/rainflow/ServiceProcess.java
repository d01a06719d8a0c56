package dev.rainflow;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.testing.Shared;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.FutureTask;

/** The example service in a child JVM, run from source with nothing but the core. */
final class ServiceProcess implements AutoCloseable {
  static final int PATIENCE_SECONDS = 120;
  private static final String LISTENING = "listening on http://127.0.0.1:";

  record Reply(int status, String body) {}

  private final Process process;
  private final int port;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  ServiceProcess(Path folder) throws Exception {
    process = launch(folder);
    try {
      String line = firstLine(process);
      assertThat(line).startsWith(LISTENING);
      port = Integer.parseInt(line.substring(LISTENING.length()));
    } catch (Exception | AssertionError e) {
      process.destroyForcibly();
      throw e;
    }
  }

  /** Returns what a service says that must not start. */
  static String refusal(Path folder) throws Exception {
    Process process = launch(folder);
    try {
      String line = firstLine(process);
      assertThat(line).doesNotStartWith(LISTENING);
      assertThat(process.waitFor(PATIENCE_SECONDS, SECONDS)).isTrue();
      assertThat(process.exitValue()).isEqualTo(1);
      return line;
    } finally {
      process.destroyForcibly();
    }
  }

  static byte[] bytes(double... samples) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(samples);
    return bytes.array();
  }

  Reply get(String name) throws IOException, InterruptedException {
    return send(request(name));
  }

  Reply post(String target, double... samples) throws IOException, InterruptedException {
    return post(target, BodyPublishers.ofByteArray(bytes(samples)));
  }

  Reply post(String target, BodyPublisher body) throws IOException, InterruptedException {
    return send(request(target).header("Content-Type", "application/octet-stream").POST(body));
  }

  HttpRequest.Builder request(String target) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/sensors/" + target))
        .timeout(Duration.ofSeconds(PATIENCE_SECONDS));
  }

  Reply send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> reply = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return new Reply(reply.statusCode(), reply.body());
  }

  /** Sends the head of a post and the given part of its body, as no HTTP client would. */
  Socket beginPost(String target, long declaredBytes, byte[] part) throws IOException {
    Socket socket = new Socket(InetAddress.ofLiteral("127.0.0.1"), port);
    socket.setSoTimeout(1000 * PATIENCE_SECONDS);
    String head =
        ("POST /sensors/" + target + " HTTP/1.1\r\nHost: 127.0.0.1\r\n")
            + "Content-Type: application/octet-stream\r\n"
            + ("Content-Length: " + declaredBytes + "\r\n\r\n");
    socket.getOutputStream().write(head.getBytes(US_ASCII));
    socket.getOutputStream().write(part);
    return socket;
  }

  /** Ends the process as kill -9 does. */
  void kill() {
    process.destroyForcibly().onExit().orTimeout(PATIENCE_SECONDS, SECONDS).join();
  }

  @Override
  public void close() {
    kill();
    client.shutdownNow();
  }

  private static Process launch(Path folder) throws Exception {
    URI core = RainflowContext.class.getProtectionDomain().getCodeSource().getLocation().toURI();
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            // Its decimal comma must not reach the JSON.
            "-Duser.language=de",
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            Path.of(core).toString(),
            Shared.projectRoot().resolve("docs/examples/service/Service.java").toString(),
            folder.toString(),
            "0");
    java.environment().keySet().removeIf(name -> name.matches("_?(JDK_)?JAVA_(TOOL_)?OPTIONS"));
    return java.redirectErrorStream(true).start();
  }

  private static String firstLine(Process process) throws Exception {
    FutureTask<String> line = new FutureTask<>(process.inputReader()::readLine);
    Thread.ofPlatform().daemon().start(line);
    return line.get(PATIENCE_SECONDS, SECONDS);
  }
}
