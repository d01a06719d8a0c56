package example;

import static java.util.stream.Collectors.joining;

import dev.rainflow.RainflowContext;
import dev.rainflow.Spectrum;
import example.LoadsJob.Loads;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.connector.source.util.ratelimit.RateLimiterStrategy;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.connector.datagen.source.DataGeneratorSource;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;

/**
 * Runs the job in this process on late, repeated and lost blocks, fails a task, and throws unless
 * the restored job ends with the results of one pass. It takes a folder for the checkpoints.
 */
public final class RestoreCheck {
  private static final List<String> SENSORS = List.of("tower", "blade", "shaft");
  private static final int BLOCK = 500;
  private static final int BLOCKS = 200;
  private static final List<Integer> LOST = List.of(11, 31, 151);
  private static final List<String> LINES = lines();
  private static final int LINES_PER_CHECKPOINT = 120;
  private static final int FAILING_LINE = 4 * LINES_PER_CHECKPOINT + 50;

  private static final AtomicBoolean FAILED = new AtomicBoolean();
  private static final AtomicLong RESUMED_AT = new AtomicLong(-1);
  private static final Map<String, Loads> NEWEST = new ConcurrentHashMap<>();

  private RestoreCheck() {}

  public static void main(String[] args) throws Exception {
    var environment =
        StreamExecutionEnvironment.createLocalEnvironment(1, onLoopback(Path.of(args[0])));
    var source =
        new DataGeneratorSource<>(
            RestoreCheck::line,
            LINES.size(),
            RateLimiterStrategy.perCheckpoint(LINES_PER_CHECKPOINT),
            Types.STRING);
    LoadsJob.loads(environment.fromSource(source, WatermarkStrategy.noWatermarks(), "lines"))
        .map(RestoreCheck::remember)
        .sinkTo(new DiscardingSink<>());
    environment.enableCheckpointing(200).execute();

    require(RESUMED_AT.get() > 0, "the job did not resume from a checkpoint");
    for (String sensor : SENSORS) {
      Loads expected = onePass(sensor);
      Loads found = NEWEST.get(sensor);
      require(
          Math.abs(found.del() / expected.del() - 1) < 1e-12
              && Math.abs(found.damage() / expected.damage() - 1) < 1e-12
              && found.repeated() == expected.repeated()
              && found.late() == expected.late(),
          "expected " + expected + ", but found " + found);
    }
    System.out.println(
        "failed at line %s, resumed at line %s, and equals one pass"
            .formatted(FAILING_LINE, RESUMED_AT));
  }

  private static Configuration onLoopback(Path checkpoints) {
    return LoadsJob.configuration()
        .set(JobManagerOptions.ADDRESS, "127.0.0.1")
        .set(JobManagerOptions.BIND_HOST, "127.0.0.1")
        .set(TaskManagerOptions.HOST, "127.0.0.1")
        .set(TaskManagerOptions.BIND_HOST, "127.0.0.1")
        .set(RestOptions.ADDRESS, "127.0.0.1")
        .set(RestOptions.BIND_ADDRESS, "127.0.0.1")
        .set(RestOptions.BIND_PORT, "0")
        .set(CheckpointingOptions.CHECKPOINTS_DIRECTORY, checkpoints.toUri().toString())
        .set(RestartStrategyOptions.RESTART_STRATEGY, "fixed-delay")
        .set(RestartStrategyOptions.RESTART_STRATEGY_FIXED_DELAY_ATTEMPTS, 1)
        .set(RestartStrategyOptions.RESTART_STRATEGY_FIXED_DELAY_DELAY, Duration.ZERO);
  }

  private static String line(long index) {
    if (FAILED.get()) {
      RESUMED_AT.compareAndSet(-1, index);
    } else if (index == FAILING_LINE) {
      FAILED.set(true);
      throw new IllegalStateException("this task fails once");
    }
    return LINES.get((int) index);
  }

  private static Loads remember(Loads loads) {
    NEWEST.put(loads.sensor(), loads);
    return loads;
  }

  /** Blocks are shuffled among 20, and every tenth comes twice. A lost one comes far too late. */
  private static List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (int first = 0; first < BLOCKS; first += 20) {
      List<String> some = new ArrayList<>();
      for (int block = first; block < first + 20; block++) {
        int times = LOST.contains(block) ? 0 : block % 10 == 0 ? 2 : 1;
        for (String sensor : SENSORS) {
          some.addAll(Collections.nCopies(times, line(sensor, block)));
        }
      }
      Collections.shuffle(some, new Random(first));
      lines.addAll(some);
    }
    SENSORS.forEach(sensor -> lines.add(line(sensor, LOST.getFirst())));
    return lines;
  }

  private static String line(String sensor, int block) {
    return Arrays.stream(samples(sensor, block))
        .mapToObj(Double::toString)
        .collect(joining(",", sensor + "," + block * BLOCK + ",", ""));
  }

  /** Noise on a slow wave, whose cycles only close across many blocks. */
  private static double[] samples(String sensor, int block) {
    Random random = new Random(31L * sensor.hashCode() + block);
    double[] samples = new double[BLOCK];
    Arrays.setAll(
        samples, i -> 100 * Math.sin((block * BLOCK + i) / 900.0) + random.nextGaussian());
    return samples;
  }

  private static Loads onePass(String sensor) {
    try (RainflowContext context = RainflowContext.open()) {
      for (int block = 0; block < BLOCKS; block++) {
        if (LOST.contains(block)) {
          context.gap();
        } else {
          context.feed(samples(sensor, block));
        }
      }
      Spectrum all = context.count().spectrum();
      double del = all.damageEquivalentLoad(4, (double) context.position() / LoadsJob.RATE);
      return new Loads(sensor, del, LoadsJob.DETAIL.damage(all), BLOCKS / 10 * BLOCK, BLOCK);
    }
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new AssertionError(otherwise);
    }
  }
}
