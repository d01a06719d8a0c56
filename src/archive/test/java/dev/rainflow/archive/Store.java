package dev.rainflow.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.RainflowContext;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.io.Note;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Remark;
import dev.rainflow.testing.PlainCounter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A fresh archive, and ways to fill it. It keeps what it hears of each add. */
abstract class Store implements Ingest.Listener {
  static final Instant START = Instant.parse("2024-01-01T00:00:00Z");
  static final Query X = Query.of("x");

  @TempDir Path folder;
  Archive archive;
  final List<Added> added = new ArrayList<>();
  final List<String> unchanged = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<String> failures = new ArrayList<>();

  @BeforeEach
  void open() throws IOException {
    archive = Archive.openOrCreate(store());
  }

  @AfterEach
  void close() throws IOException {
    archive.close();
  }

  Path store() {
    return folder.resolve("counts ?#%.db");
  }

  static Query.Builder ask() {
    return Query.builder("x");
  }

  static Instant at(double seconds) {
    return START.plusNanos(Math.round(seconds * 1e6) * 1000);
  }

  static Windowing windowsOf(int seconds) {
    return Windowing.defaults().withWindow(Duration.ofSeconds(seconds));
  }

  /** Noise on a slow wave, which is the same whichever part is asked for. */
  static double[] signal(int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(i -> 5 * Math.sin(i / 300.0) + new SplittableRandom(i).nextGaussian())
        .toArray();
  }

  /** The samples are a second apart. */
  static Fragment fragment(Windowing windowing, long second, double... samples) {
    try (RainflowContext context = windowing.contextBuilder().openConfined()) {
      Instant end = START.plusSeconds(second + samples.length);
      return Fragment.of(
          START.plusSeconds(second), end.minusSeconds(1), end, context.feed(samples).count());
    }
  }

  static List<ChannelWindows> x(Windowing windowing, List<Fragment> fragments) {
    return List.of(ChannelWindows.of("x", "MPa", windowing, fragments));
  }

  void put(Windowing windowing, long second, double... samples) throws IOException {
    archive.add("test", x(windowing, List.of(fragment(windowing, second, samples))));
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Writes a channel x in MPa, with a sample each second. */
  Path csv(String name, int second, double... samples) throws IOException {
    StringBuilder text = new StringBuilder("time,x [MPa]\n");
    for (int i = 0; i < samples.length; i++) {
      text.append(at(second + i)).append(',').append(samples[i]).append('\n');
    }
    return write(name, text.toString());
  }

  Ingest ingest() {
    return ingest(Preparation.none(), windowsOf(60));
  }

  Ingest ingest(Preparation preparation, Windowing windowing) {
    return new Ingest(archive, this)
        .reading(analysis -> analysis.alias("x", "x"))
        .plans(_ -> Ingest.Plan.defaults().withPreparation(preparation).withWindowing(windowing));
  }

  /** Checks that nothing failed, and that the archive holds just these samples as one record. */
  void assertHolds(double... samples) throws IOException {
    assertThat(failures).isEmpty();
    assertRecord(archive.total(X), samples);
  }

  void assertRefused(String... parts) {
    assertThat(failures).singleElement().asString().contains(parts);
    failures.clear();
  }

  static void assertRecord(PeriodCount period, double... samples) {
    assertThat(period.samples()).isEqualTo(samples.length);
    assertClose(
        period.joined().damageEquivalentLoad(4, 1),
        PlainCounter.damageEquivalentLoad(samples, 4, 1));
  }

  static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-10));
  }

  @Override
  public void added(String file, List<Added> channels) {
    added.addAll(channels);
  }

  @Override
  public void unchanged(String file) {
    unchanged.add(file);
  }

  @Override
  public void noted(Note note) {
    note(Remark.of(note).wording().forCommandLine());
  }

  @Override
  public void failed(RecordingException failure) {
    failure(Message.from(failure).forCommandLine());
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @Override
  public void failure(String message) {
    failures.add(message);
  }
}
