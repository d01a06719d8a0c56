package dev.rainflow;

import static dev.rainflow.ServiceAnswers.TOTAL;
import static dev.rainflow.ServiceAnswers.WINDOW;
import static dev.rainflow.ServiceAnswers.assertCounted;
import static dev.rainflow.ServiceAnswers.assertPeriod;
import static dev.rainflow.ServiceAnswers.assertTaken;
import static dev.rainflow.ServiceAnswers.noise;
import static dev.rainflow.ServiceAnswers.number;
import static java.util.Arrays.copyOfRange;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.ServiceProcess.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills docs/examples/service, and starts it again on what it left. */
class ServiceRestartTest {
  private static final int SENSORS = 4;
  private static final int BLOCK = 70;
  private static final int BLOCKS = 2000;

  @TempDir Path folder;

  @Test
  void killAmidPostsLosesNothingAndCountsNothingTwice() throws Exception {
    Path state = folder.resolve("new folder");
    double[] early = {500, -700, 0};
    List<Future<Integer>> acknowledged = new ArrayList<>();
    CountDownLatch underWay = new CountDownLatch(SENSORS);
    try (ExecutorService threads = Executors.newCachedThreadPool();
        ServiceProcess service = new ServiceProcess(state)) {
      assertCounted(service.post("quiet?rate=1&first=0", early), 3);
      assertCounted(service.post("quiet?rate=1&first=5", 0, 8, 2), 8);
      for (int i = 0; i < SENSORS; i++) {
        int sensor = i;
        acknowledged.add(threads.submit(() -> postUntilKilled(service, sensor, underWay)));
      }
      assertThat(underWay.await(ServiceProcess.PATIENCE_SECONDS, SECONDS)).isTrue();
    }
    Files.writeString(state.resolve("sensor-quiet.draft"), "half written".repeat(1000));

    try (ServiceProcess service = new ServiceProcess(state)) {
      assertTaken(service.post("quiet?rate=1&first=5", 0, 8, 2), 8, 3, 0);
      assertCounted(service.post("quiet?rate=1&first=8", 5, 1), 10);
      assertPeriod(service.get("quiet"), TOTAL, 1, early, new double[] {0, 8, 2, 5, 1});
      assertCounted(service.post("quiet?rate=1&first=3", 9, 1), 10);
      assertPeriod(
          service.get("quiet"), WINDOW, 1, new double[] {500, -700, 0, 9, 1, 0, 8, 2, 5, 1});

      for (int sensor = 0; sensor < SENSORS; sensor++) {
        int first = acknowledged.get(sensor).get();
        int end = first + BLOCK;
        // The block that was under way may have been stored or not. Its sender cannot tell.
        assertThat((int) number(service.get("s" + sensor).body(), "sensor", "next"))
            .isIn(first, end);
        double[] signal = noise(sensor, BLOCK * BLOCKS);
        assertThat(post(service, sensor, signal, first).status()).isEqualTo(200);
        Reply loads = service.get("s" + sensor);
        assertPeriod(loads, TOTAL, 1, copyOfRange(signal, 0, end));
        assertPeriod(loads, WINDOW, 1, copyOfRange(signal, end - 600, end));
      }
    }
  }

  @Test
  void damagedStateIsRefusedByNameAndLeftAlone() throws Exception {
    try (ServiceProcess service = new ServiceProcess(folder)) {
      assertCounted(service.post("tower?rate=1&first=0", 0, 5, 1), 3);
    }
    Path file = folder.resolve("sensor-tower.state");
    byte[] sound = Files.readAllBytes(file);
    byte[] flipped = sound.clone();
    flipped[flipped.length - 21] ^= 1;
    for (byte[] damaged : List.of(flipped, new byte[0])) {
      Files.write(file, damaged);
      assertThat(ServiceProcess.refusal(folder)).contains(file + ": ", "stored timeline");
      assertThat(file).hasBinaryContent(damaged);
    }
    Files.write(file, Timeline.of(RainflowContext.builder().exponents(3), 10).toBytes());
    assertThat(ServiceProcess.refusal(folder)).contains(file + ": ", "m = 3.0");
  }

  /** Returns the position up to which blocks were acknowledged. */
  private static int postUntilKilled(ServiceProcess service, int sensor, CountDownLatch underWay)
      throws InterruptedException {
    double[] signal = noise(sensor, BLOCK * BLOCKS);
    for (int first = 0; first < signal.length; first += BLOCK) {
      try {
        assertCounted(post(service, sensor, signal, first), first + BLOCK);
      } catch (IOException killed) {
        return first;
      }
      if (first == 10 * BLOCK) {
        underWay.countDown();
      }
    }
    throw new AssertionError("the service was not killed in time");
  }

  private static Reply post(ServiceProcess service, int sensor, double[] signal, int first)
      throws IOException, InterruptedException {
    return service.post(
        "s" + sensor + "?rate=1&first=" + first, copyOfRange(signal, first, first + BLOCK));
  }
}
