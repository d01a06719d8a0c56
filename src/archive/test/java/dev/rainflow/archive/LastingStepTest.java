package dev.rainflow.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.analysis.Preparation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A gauge's new zero is a break, and no cycle. A dead sensor is no calm. */
class LastingStepTest extends Store {
  private static double[] ripple(double level, int samples) {
    return IntStream.range(0, samples).mapToDouble(i -> level + 3 * (i % 2)).toArray();
  }

  private static double[] step(int before, int after) {
    return DoubleStream.concat(Arrays.stream(ripple(0, before)), Arrays.stream(ripple(900, after)))
        .toArray();
  }

  private Ingest limited() {
    return ingest(Preparation.builder().maxStep(10).scale(-100).unit("MPa").build(), windowsOf(60));
  }

  private void assertBreakAt(int second) throws IOException {
    assertThat(failures).isEmpty();
    assertThat(archive.marks("x")).extracting(Mark::from).containsExactly(at(second));
    assertThat(archive.total(X).joined().largestRange()).isEqualTo(300);
    assertThat(archive.total(X).leftOut()).isZero();
    assertThat(notes)
        .filteredOn(note -> note.contains("stored as a break at " + at(second)))
        .hasSize(1);
  }

  @Test
  void insideAFile() throws IOException {
    Path file = csv("a.csv", 0, step(30, 30));
    limited().add(file, file);
    assertBreakAt(31);
    // 29 and 28 half cycles of 300.
    assertClose(archive.total(X).joined().damageEquivalentLoad(4, 1), 300 * Math.pow(28.5, 0.25));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whereTwoFilesMeet(boolean late) throws IOException {
    Path before = csv("a.csv", 0, ripple(0, 30));
    Path after = csv("b.csv", 30, ripple(900, 30));
    limited().add(late ? after : before, late ? before : after);
    assertBreakAt(30);
  }

  @Test
  void justBeforeAFileEnds() throws IOException {
    limited().add(csv("a.csv", 0, step(55, 5)), csv("b.csv", 60, ripple(900, 30)));
    assertBreakAt(60);
  }

  @Test
  void acrossAnOutageItIsOnlyNoted() throws IOException {
    limited().add(csv("a.csv", 0, ripple(0, 30)), csv("b.csv", 600, ripple(900, 30)));
    assertThat(archive.marks("x")).isEmpty();
    assertThat(archive.total(X).joined().largestRange()).isEqualTo(90_300);
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("across a gap, at " + at(600), "archive break");
  }

  @Test
  void aSpikeWhereFilesMeetIsNone() throws IOException {
    limited().add(csv("a.csv", 0, step(29, 1)), csv("b.csv", 30, ripple(0, 30)));
    assertThat(archive.marks("x")).isEmpty();
    assertThat(archive.total(X).joined().largestRange()).isEqualTo(300);
  }

  @Test
  void mendedDataTakesItsBreakBackButNotTheUsers() throws IOException {
    limited().add(csv("a.csv", 0, step(30, 30)));
    Mark own = archive.addBreak("x", at(10), "");
    limited().replace(true).add(csv("a.csv", 0, ripple(0, 60)));
    assertThat(archive.marks("x")).containsExactly(own);
  }

  @Test
  void anotherOffsetIsNoted() throws IOException {
    Ingest shifting = ingest(Preparation.builder().offset(10).build(), windowsOf(60));
    shifting.add(csv("a.csv", 0, 1, 5), csv("b.csv", 2, 2, 4));
    assertThat(notes).isEmpty();
    ingest().add(csv("c.csv", 4, 1, 3));
    assertHolds(11, 15, 12, 14, 1, 3);
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("--offset is 0.0 and the earlier one was 10.0");
  }

  @Test
  void aFrozenFileIsNotedOrAGap() throws IOException {
    Path frozen = csv("b.csv", 120, new double[120]);
    ingest(Preparation.builder().maxFlat(60).build(), windowsOf(60))
        .add(csv("a.csv", 0, ripple(1, 120)), frozen);
    assertHolds(ripple(1, 120));
    notes.clear();
    ingest().add(frozen);
    assertThat(notes).singleElement().asString().contains("constant", "--max-flat");
  }
}
