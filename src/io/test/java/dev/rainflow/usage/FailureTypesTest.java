package dev.rainflow.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rainflow.Classes;
import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.DirectionalLoads;
import dev.rainflow.analysis.EquivalentLoads;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.SampleFeed;
import dev.rainflow.analysis.Signal;
import dev.rainflow.io.InvalidSampleException;
import dev.rainflow.io.MissingFileException;
import dev.rainflow.io.Note;
import dev.rainflow.io.UnknownChannelException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Failures and notes are values, and their words need no command line. */
class FailureTypesTest extends UsageTestBase {
  private static final EquivalentLoads LOADS = EquivalentLoads.builder().build();

  private static Throwable failureOf(Analysis.Builder analysis) {
    Throwable failure = catchThrowable(() -> analysis.build().run(LOADS));
    assertThat(failure).message().doesNotContain("--", " -c ", "info ");
    return failure;
  }

  @Test
  void aMissingFile() {
    Path file = folder.resolve("none.csv");
    assertThat(failureOf(Analysis.builder().input(file)))
        .isInstanceOfSatisfying(
            MissingFileException.class, e -> assertThat(e.file()).isEqualTo(file.toString()));
  }

  @Test
  void anUnknownChannel() throws IOException {
    assertThat(failureOf(Analysis.builder().input(file("a.csv", "kN", 1, 2)).channel("lode")))
        .hasMessageContaining("the nearest: 'load [kN]'")
        .isInstanceOfSatisfying(
            UnknownChannelException.class, e -> assertThat(e.channel()).isEqualTo("lode"));
  }

  @Test
  void anInvalidSample() throws IOException {
    assertThat(failureOf(Analysis.builder().input(file("a.csv", "kN", 1, Double.NaN, 2))))
        .hasMessageContaining("missing(SKIP)")
        .isInstanceOfSatisfying(
            InvalidSampleException.class,
            e ->
                assertThat(List.of(e.channel(), e.place())).containsExactly("load [kN]", "line 3"));
  }

  @Test
  void aNoteHasItsKindChannelAndPlace() throws IOException {
    Path file = file("a.csv", "kN", 1, Double.NaN, 2, 0, 3);
    Counting skipping =
        Counting.builder()
            .preparation(Preparation.builder().missing(MissingPolicy.SKIP).build())
            .build();
    List<Note> notes = new ArrayList<>();
    List<String> messages = new ArrayList<>();
    Analysis.builder()
        .input(file)
        .build()
        .run(
            _ -> EquivalentLoads.builder().counting(skipping).build(),
            new Analysis.Listener<EquivalentLoads.Result>() {
              @Override
              public void result(Signal signal, EquivalentLoads.Result result) {}

              @Override
              public void noted(Note note) {
                notes.add(note);
              }

              @Override
              public void note(String message) {
                messages.add(message);
              }

              @Override
              public void failure(String message) {
                messages.add(message);
              }
            });
    assertThat(messages).isEmpty();
    assertThat(notes).hasSize(1);
    Note note = notes.getFirst();
    assertThat(
            List.of(
                note.kind(), note.file(), note.channel().orElseThrow(), note.place().orElseThrow()))
        .containsExactly(Note.Kind.MISSING_SAMPLES, file.toString(), "load [kN]", "line 3");
  }

  @Test
  void aRoseMayRunFromAListenerOfAnother() throws IOException {
    Path file = write("xy.csv", "time,x,y\n0,0,0\n1,3,4\n2,0,0\n");
    DirectionalLoads rose =
        DirectionalLoads.builder().directionStep(90).exponents(4).neq(1).build();
    Analysis analysis = Analysis.builder().input(file).build();
    List<Double> inner = new ArrayList<>();
    analysis.run(
        _ -> rose,
        new Analysis.Listener<Optional<DirectionalLoads.Result>>() {
          @Override
          public void result(Signal signal, Optional<DirectionalLoads.Result> result) {
            try {
              UsageTestBase.result(file, rose)
                  .orElseThrow()
                  .loads()
                  .forEach(load -> inner.add(load.value()));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }

          @Override
          public void note(String message) {}

          @Override
          public void failure(String message) {
            throw new AssertionError(message);
          }
        });
    // Two half cycles of 3 along x, and of 4 along y.
    assertThat(inner).containsExactly(3.0, 4.0, 3.0, 4.0);
  }

  @Test
  void aBadIntegerSampleIsNotDecodedAsAFloat() throws IOException {
    // As a float, the bits of -1 are NaN.
    Path file = Files.write(folder.resolve("a.i32"), new byte[] {1, 0, 0, 0, -1, -1, -1, -1});
    ChannelTask<Long> matrix =
        Counting.defaults()
            .task((_, context) -> {
              context.classes(Classes.spanning(4, 0, 3));
              return (count, _) -> count.samples();
            });
    assertThat(catchThrowable(() -> result(file, matrix)))
        .hasMessageContaining("sample 1: -1")
        .message()
        .doesNotContain("NaN");
  }

  @Test
  void pushedSamplesCannotBeLookedAtFirst() throws IOException {
    EquivalentLoads gated =
        EquivalentLoads.builder().counting(Counting.builder().gateShare(0.1).build()).build();
    List<String> heard = new ArrayList<>();
    Analysis.Listener<EquivalentLoads.Result> listener =
        new Analysis.Listener<>() {
          @Override
          public void result(Signal signal, EquivalentLoads.Result result) {
            heard.add(signal.name() + " " + result.loads().getFirst().value());
          }

          @Override
          public void note(String message) {}

          @Override
          public void failure(String message) {
            heard.add(message.split(",", 2)[0]);
          }
        };
    try (SampleFeed feed =
        SampleFeed.builder("rig")
            .channel("a", "kN")
            .channel("b", "kN")
            .open(Analysis.builder(), name -> name.equals("a") ? gated : LOADS, listener)) {
      feed.push(0, 0, 0);
      feed.push(0.5, 7, 7);
      feed.push(1, 0, 0);
      assertRefused(() -> feed.push(2, 1), "2 samples");
      feed.finish();
    }
    assertThat(heard).containsExactly("rig: channel a: pushed samples come only once", "b 7.0");
  }
}
