package dev.rainflow;

import static dev.rainflow.ServiceAnswers.TOTAL;
import static dev.rainflow.ServiceAnswers.WINDOW;
import static dev.rainflow.ServiceAnswers.assertCounted;
import static dev.rainflow.ServiceAnswers.assertPeriod;
import static dev.rainflow.ServiceAnswers.assertRefused;
import static dev.rainflow.ServiceAnswers.assertTaken;
import static dev.rainflow.ServiceAnswers.noise;
import static dev.rainflow.ServiceAnswers.number;
import static java.net.http.HttpRequest.BodyPublishers.noBody;
import static java.net.http.HttpRequest.BodyPublishers.ofByteArray;
import static java.net.http.HttpRequest.BodyPublishers.ofInputStream;
import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static java.util.Arrays.copyOfRange;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.ServiceProcess.Reply;
import java.io.ByteArrayInputStream;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublisher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Drives one instance of docs/examples/service, with other sensors in each test. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ServiceTest {
  private static final int MAX_BYTES = 1 << 20;

  @TempDir static Path folder;
  private static ServiceProcess service;
  private static final List<Socket> stalled = new ArrayList<>();

  /** Slow clients are there from the start, and must hold up none of the tests. */
  @BeforeAll
  static void start() throws Exception {
    service = new ServiceProcess(folder);
    for (int i = 0; i < 20; i++) {
      stalled.add(service.beginPost("slow?rate=1&first=0", 16, new byte[8]));
    }
  }

  @AfterAll
  static void stop() {
    service.close();
  }

  @Test
  void countsTheAstmExample() throws Exception {
    assertCounted(service.post("astm?rate=9&first=0", -2, 1, -3, 5, -1), 5);
    assertCounted(service.post("astm?rate=9&first=5", 3, -4, 4, -2), 9);
    String json = service.get("astm").body();
    assertThat(json).contains("\"method\": \"four-point\", \"residue\": \"half\"");
    // E1049 counts the ranges 3, 4, 6, 8 and 9 as 0.5, 1.5, 0.5, 1 and 0.5 cycles.
    double load = Math.pow(0.5 * 81 + 1.5 * 256 + 0.5 * 1296 + 4096 + 0.5 * 6561, 0.25);
    for (String period : List.of(WINDOW, TOTAL)) {
      assertThat(number(json, period, "neq")).isEqualTo(1);
      assertThat(number(json, period, "del")).isCloseTo(load, within(1e-12));
    }
  }

  @Test
  void windowSlidesBySlots() throws Exception {
    double[] signal = noise(1, 9000);
    signal[19] = 1e4;
    // At 2 Hz a slot has 20 samples. Each pair is a block's end and the window's start.
    int[][] steps = {
      {1, 0}, {33, 0}, {1200, 0}, {1201, 20}, {1220, 20}, {1221, 40}, {1777, 580}, {9000, 7800}
    };
    int first = 0;
    for (int[] step : steps) {
      double[] block = copyOfRange(signal, first, step[0]);
      assertCounted(service.post("slide?rate=2&first=" + first, block), step[0]);
      Reply loads = service.get("slide");
      assertThat(number(loads.body(), WINDOW, "from")).isEqualTo(step[1]);
      assertPeriod(loads, WINDOW, 2, copyOfRange(signal, step[1], step[0]));
      assertPeriod(loads, TOTAL, 2, Arrays.copyOf(signal, step[0]));
      first = step[0];
    }
  }

  @Test
  void outageIsAGapAndPassesThroughTheWindow() throws Exception {
    // They lie far apart, so a cycle across a gap would outweigh all others.
    double[] a = {0, 2, 1};
    double[] b = {1000, 1003};
    double[] c = {-1000, -1001, -997};
    assertCounted(service.post("outage?rate=1&first=0", a), 3);
    assertCounted(service.post("outage?rate=1&first=5", b), 7);
    assertCounted(service.post("outage?rate=1&first=300", c), 303);
    assertThat(service.get("outage").body()).contains("\"holes\": [[3, 5], [7, 300]]");
    assertPeriod(service.get("outage"), WINDOW, 1, a, b, c);
    assertCounted(service.post("outage?rate=1&first=599", b), 601);
    assertPeriod(service.get("outage"), WINDOW, 1, c, b);
    assertRefused(service.post("outage?rate=1&first=1700000000", a), 409, "needs gap=true");
    assertCounted(service.post("outage?rate=1&first=1700000000&gap=true", a), 1_700_000_003);
    assertPeriod(service.get("outage"), WINDOW, 1, a);
    assertPeriod(service.get("outage"), TOTAL, 1, a, b, c, b, a);
  }

  @Test
  void stateDoesNotGrowWithGaps() throws Exception {
    double[] block = noise(2, 50);
    long early = 0;
    for (int i = 1; i <= 150; i++) {
      assertCounted(
          service.post("gaps?rate=1&first=" + 100 * i + "&gap=true", block), 100 * i + 50);
      if (i == 20) {
        early = Files.size(folder.resolve("sensor-gaps.state"));
      }
    }
    // Its numbers take a byte more as they grow, but a gap would take over a hundred.
    assertThat(Files.size(folder.resolve("sensor-gaps.state"))).isLessThan(early + 100);
    double[][] stretches = new double[150][];
    Arrays.fill(stretches, block);
    assertPeriod(service.get("gaps"), TOTAL, 1, stretches);
  }

  @Test
  void endlessDecayIsRefused() throws Exception {
    double[] decay = new double[140_000];
    Arrays.setAll(decay, i -> (i % 2 == 0 ? 1 : -1) * (200_000.0 - i));
    double[] head = Arrays.copyOf(decay, 70_000);
    double[] tail = copyOfRange(decay, 70_000, 140_000);
    assertCounted(service.post("decay?rate=1000&first=0", head), 70_000);
    assertRefused(service.post("decay?rate=1000&first=70000", tail), 422, "endless decay");
    assertCounted(service.post("decay?rate=1000&first=70001", 0, 1), 70_003);
    assertPeriod(service.get("decay"), TOTAL, 1000, head, new double[] {0, 1});
  }

  @Test
  void blocksComeInAnyOrderForTenMinutes() throws Exception {
    assertCounted(service.post("order?rate=1&first=3", 4, 0), 5);
    assertCounted(service.post("order?rate=1&first=0", 0, 5), 5);
    assertTaken(service.post("order?rate=1&first=3", 4, 0), 5, 2, 0);
    assertTaken(service.post("order?rate=1&first=1", 5, 1, 4), 5, 2, 0);
    assertRefused(service.post("order?rate=2&first=5", 7), 409, "rate is 1, not 2");
    assertPeriod(service.get("order"), TOTAL, 1, new double[] {0, 5, 1, 4, 0});

    assertCounted(service.post("order?rate=1&first=600", 1, 2), 602);
    assertTaken(service.post("order?rate=1&first=8", 99, -99, 3, 7), 602, 0, 2);
    double[][] stretches = {{0, 5, 1, 4, 0}, {3, 7}, {1, 2}};
    assertPeriod(service.get("order"), TOTAL, 1, stretches);
  }

  @Test
  void badBlockChangesNothing() throws Exception {
    assertCounted(service.post("bad?rate=1&first=0", 0, 5, 1), 3);
    Reply before = service.get("bad");
    String target = "bad?rate=1&first=3&gap=true";
    for (double value : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
      assertRefused(service.post(target, 9, -9, value, 1), 422, "position 5 is not a finite");
    }
    assertRefused(service.post(target, 9, -9, 1e308, 1), 422, "too large");
    assertRefused(service.post(target, ofByteArray(new byte[13])), 400, "has 13 bytes");
    assertRefused(service.post(target, noBody()), 400, "has 0 bytes");
    assertRefused(service.send(service.request(target).POST(ofString("1.5\n2.5\n"))), 415, "float");
    assertRefused(service.send(service.request(target).DELETE()), 405, "GET and POST");
    for (String query :
        List.of("", "?rate=0&first=3", "?rate=10001&first=3", "?rate=1&first=-3", "?rate=1")) {
      assertRefused(service.post("bad" + query, 9), 400, "rate=HZ&first=POSITION");
    }
    try (Socket cutOff = service.beginPost(target, 24, ServiceProcess.bytes(9, -9))) {
      cutOff.shutdownOutput();
      assertThat(cutOff.getInputStream().read()).isEqualTo(-1);
    }
    assertThat(service.get("bad")).isEqualTo(before);
  }

  @Test
  void blockThatCannotBeStoredIsNotAcknowledged() throws Exception {
    assertCounted(service.post("disk?rate=1&first=0", 0, 5), 2);
    Path obstacle = Files.createDirectory(folder.resolve("sensor-disk.draft"));
    assertRefused(service.post("disk?rate=1&first=2", 1, 4), 500, "post it again");
    assertPeriod(service.get("disk"), TOTAL, 1, new double[] {0, 5});
    Files.delete(obstacle);
    assertCounted(service.post("disk?rate=1&first=2", 1, 4), 4);
  }

  @Test
  void limitsTheSizeOfABlock() throws Exception {
    assertRefused(service.post("big?rate=100&first=0", chunked(MAX_BYTES + 8)), 413, "1048576");
    assertCounted(service.post("big?rate=100&first=0", chunked(MAX_BYTES)), MAX_BYTES / 8);
    assertCounted(service.post("big?rate=100&first=131072", new double[MAX_BYTES / 8]), 262_144);
  }

  @Test
  void nameStaysText() throws Exception {
    List<Path> before = files();
    for (String name :
        List.of("", "..", "../up", "..%2Fup", "a/b", "a%22b", "a%00", "Astm", "a".repeat(65))) {
      assertRefused(service.post(name + "?rate=1&first=0", 1), 404, "1 to 64 of a-z");
    }
    assertRefused(service.get("unknown"), 404, "no block");
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void racingSendersOfSeveralSensorsCountEachBlockOnce() throws Exception {
    List<Callable<Integer>> senders = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      int sensor = i / 3;
      senders.add(() -> send("race" + sensor, noise(sensor, 2000)));
    }
    int counted = 0;
    try (ExecutorService threads = Executors.newCachedThreadPool()) {
      for (Future<Integer> blocks : threads.invokeAll(senders)) {
        counted += blocks.get();
      }
    }
    assertThat(counted).isEqualTo(4 * 20);
    for (int sensor = 0; sensor < 4; sensor++) {
      double[] signal = noise(sensor, 2000);
      assertPeriod(service.get("race" + sensor), TOTAL, 1, signal);
      assertPeriod(service.get("race" + sensor), WINDOW, 1, copyOfRange(signal, 1400, 2000));
    }
  }

  @Test
  void secondInstanceIsRefused() throws Exception {
    assertThat(ServiceProcess.refusal(folder)).contains(folder + " is in use");
  }

  @Test
  @Order(Integer.MAX_VALUE - 1)
  void slowClientsAreCutOff() throws Exception {
    for (Socket socket : stalled) {
      try (socket) {
        assertThat(socket.getInputStream().read()).isEqualTo(-1);
      }
    }
    assertRefused(service.get("slow"), 404, "no block");
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void limitsTheNumberOfSensors() throws Exception {
    // Neither of these may take a place.
    assertRefused(service.post("misfit?rate=1&first=601", 1), 409, "next is 0");
    Files.createDirectory(folder.resolve("sensor-unstored.draft"));
    assertRefused(service.post("unstored?rate=1&first=0", 1), 500, "post it again");
    long known = files().stream().filter(file -> file.toString().endsWith(".state")).count();
    for (long i = known; i < 100; i++) {
      assertCounted(service.post("n" + i + "?rate=1&first=0", 1), 1);
    }
    assertRefused(service.post("n100?rate=1&first=0", 1), 507, "100 sensors");
    assertCounted(service.post("n99?rate=1&first=1", 2), 2);
  }

  /** Returns how many of its blocks were the ones to be counted. */
  private static int send(String name, double[] signal) throws Exception {
    int counted = 0;
    for (int first = 0; first < signal.length; first += 100) {
      Reply reply =
          service.post(name + "?rate=1&first=" + first, copyOfRange(signal, first, first + 100));
      assertThat(reply.status()).isEqualTo(200);
      counted += reply.body().contains("\"repeated\": 0, \"late\": 0") ? 1 : 0;
    }
    return counted;
  }

  private static BodyPublisher chunked(int bytes) {
    return ofInputStream(() -> new ByteArrayInputStream(new byte[bytes]));
  }

  private static List<Path> files() throws Exception {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
