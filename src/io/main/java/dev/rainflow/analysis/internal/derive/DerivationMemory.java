package dev.rainflow.analysis.internal.derive;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** What derivations carry from file to file during one reading of a record. */
public final class DerivationMemory {
  private record Use(Derivation derivation, String input) {}

  private final BiFunction<Operand, BoundDerivation.Route, InputTrack> tracks;
  private final Map<Derivation, AxisProgress> progress = new HashMap<>();
  private final Map<Use, InputSamples> opened = new HashMap<>();
  private int file;

  /** The function gives the inputs that were read ahead. */
  public DerivationMemory(BiFunction<Operand, BoundDerivation.Route, InputTrack> tracks) {
    this.tracks = tracks;
  }

  /** Returns the memory for rows that no pass has gone ahead of. */
  public static DerivationMemory withoutTracks() {
    return new DerivationMemory((input, _) -> {
      throw new AssertionError(input.name() + " was not read ahead");
    });
  }

  public void nextFile() {
    file++;
  }

  int file() {
    return file;
  }

  AxisProgress progressOf(BoundDerivation bound) {
    return progress.computeIfAbsent(bound.derivation, _ -> new AxisProgress());
  }

  InputSamples samplesOf(BoundDerivation bound, Operand input) {
    return opened.computeIfAbsent(
        new Use(bound.derivation, input.name()),
        _ -> tracks.apply(input, bound.routeOf(input)).open(progressOf(bound)));
  }
}
