package dev.rainflow.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Binning;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Detail;
import dev.rainflow.analysis.EquivalentLoads;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.Span;
import dev.rainflow.analysis.TimePoint;
import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.SnCurve;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.RecordingException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the Javadoc promises of a run, and of the values that set it up. */
class AnalysisContractTest extends UsageTestBase {
  private static final EquivalentLoads LOADS = EquivalentLoads.builder().exponents(4).build();

  private static class Deaf<R> implements Analysis.Listener<R> {
    @Override
    public void result(Signal signal, R result) {}

    @Override
    public void note(String message) {}

    @Override
    public void failure(String message) {}
  }

  private Path raw(String name) throws IOException {
    return Files.write(folder.resolve(name + ".f64"), new byte[1 << 17]);
  }

  private static void assertValue(Supplier<Object> make, Object different, String words) {
    assertThat(make.get())
        .isEqualTo(make.get())
        .hasSameHashCodeAs(make.get())
        .isNotEqualTo(different)
        .asString()
        .contains(words);
  }

  @Test
  void anAnalysisNeedsAnInput() {
    assertRefused(() -> Analysis.builder().build(), "input");
  }

  @Test
  void filesAreReadAnewButAStreamOnlyOnce() throws IOException {
    Path file = file("a.csv", "kN", 0, 3, 0);
    Analysis analysis = Analysis.builder().input(file).build();
    assertThat(analysis.run(LOADS).outcomes().getFirst().result())
        .isEqualTo(analysis.run(LOADS).outcomes().getFirst().result());
    Analysis.Builder piped =
        Analysis.builder().input(new ByteArrayInputStream(Files.readAllBytes(file)), "pipe");
    assertClose(
        piped.build().run(LOADS).outcomes().getFirst().result().loads().getFirst().value(),
        3 * Math.pow(0.5, 0.25));
    assertThatIllegalStateException()
        .isThrownBy(() -> piped.build().run(LOADS))
        .withMessageContaining("pipe");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anInterruptEndsTheRunAndBlamesNoFile(int threads) throws IOException {
    Analysis analysis = Analysis.builder().input(raw("a")).input(raw("b")).threads(threads).build();
    List<String> failures = new ArrayList<>();
    var listener =
        new Deaf<EquivalentLoads.Result>() {
          @Override
          public void opened(Analysis.Header header) {
            Thread.currentThread().interrupt();
          }

          @Override
          public void failure(String message) {
            failures.add(message);
          }
        };
    try {
      assertThatThrownBy(() -> analysis.run(_ -> LOADS, listener))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(failures).isEmpty();
  }

  /** From a task, an exception of this type would fail only its channel. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void whatAListenerThrowsIsPassedOn(int threads) throws IOException {
    RuntimeException full = new IllegalStateException("the queue is full");
    Analysis.Builder analysis = Analysis.builder().input(raw("a")).input(raw("b")).threads(threads);
    var onNote =
        new Deaf<EquivalentLoads.Result>() {
          @Override
          public void note(String message) {
            throw full;
          }
        };
    var onResult =
        new Deaf<EquivalentLoads.Result>() {
          @Override
          public void result(Signal signal, EquivalentLoads.Result result) {
            throw full;
          }
        };
    assertThatThrownBy(() -> analysis.build().run(_ -> LOADS, onNote)).isSameAs(full);
    assertThatThrownBy(() -> analysis.build().run(_ -> LOADS, onResult)).isSameAs(full);
    analysis.progress((_, _) -> {
      throw full;
    });
    assertThatThrownBy(() -> analysis.build().run(LOADS)).isSameAs(full);
  }

  @Test
  void aSignalAnswersForItsRecordOnlyWhileTheTaskOpens() throws IOException {
    Path file = file("a.csv", "kN", 0, 3, 0);
    for (Consumer<Signal> question :
        List.<Consumer<Signal>>of(Signal::span, Signal::overallSpan, Signal::times)) {
      ChannelTask<Long> late =
          Counting.defaults()
              .task((signal, _) ->
                  (count, _) -> {
                    question.accept(signal);
                    return count.samples();
                  });
      assertThatIOException()
          .isThrownBy(() -> result(file, late))
          .withMessageContaining("while the task opens");
    }
    ChannelTask<Double> lastTime =
        Counting.defaults()
            .task((signal, _) -> {
              LongToDoubleFunction times = signal.times().orElseThrow();
              return (_, _) -> {
                assertThatThrownBy(() -> times.applyAsDouble(3))
                    .isInstanceOf(IndexOutOfBoundsException.class);
                return times.applyAsDouble(2);
              };
            });
    assertThat(result(file, lastTime)).isEqualTo(2);
  }

  @Test
  void settingsAreEqualByValue() {
    assertValue(
        () -> ReadOptions.builder().rate(50).build(), ReadOptions.defaults(), "{rate=50.0}");
    assertValue(() -> TimePoint.afterStart(60), TimePoint.at(60), "+60");
    assertValue(
        () -> Preparation.builder().from(TimePoint.at(60)).build().toBuilder().build(),
        Preparation.none(),
        "from=60");
    assertValue(
        () -> Counting.builder().gate(0.5).build(),
        Counting.builder().gateShare(0.5).build(),
        "gate=0.5");
    assertValue(() -> Binning.edges(0, 1), Binning.edges(0, 2), "[0.0, 1.0]");
    DamageModel model = DamageModel.of(SnCurve.through(100, 1000, 3));
    assertValue(() -> Detail.of(model, "kN"), Detail.of(model, "MPa"), "kN");
  }

  @Test
  void nullAndNonsenseAreRefusedAtOnce() {
    Analysis analysis = Analysis.builder().input(folder.resolve("none.csv")).build();
    List<ThrowingCallable> calls =
        List.of(
            () -> TimePoint.at((Instant) null),
            () -> Counting.defaults().task(null),
            () -> Counting.defaults().reversalTask(null),
            () -> analysis.run(null),
            () -> analysis.run(null, new Deaf<>()),
            () -> Recording.open(folder, null).close(),
            () -> new RecordingException(null, "why").getMessage());
    assertThat(calls).allSatisfy(call -> assertThatNullPointerException().isThrownBy(call));
    assertRefused(() -> Analysis.builder().column(0), "column");
    assertRefused(() -> new Span(1, 0), "minimum");
  }

  @Test
  void aClosedRecordingThrowsAndItsChannelsStayValid() throws IOException {
    Recording recording = Recording.open(file("a.csv", "kN", 0, 3, 0));
    recording.close();
    recording.close();
    assertThatIllegalStateException()
        .isThrownBy(() -> recording.read(recording.channels(), _ -> true));
    assertThat(recording.channels().getLast().unit()).isEqualTo("kN");
    for (List<?> list : List.of(recording.channels(), recording.notes(), recording.assumptions())) {
      assertThatThrownBy(list::clear).isInstanceOf(UnsupportedOperationException.class);
    }
  }
}
