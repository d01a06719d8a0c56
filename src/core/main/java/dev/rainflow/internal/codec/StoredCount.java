package dev.rainflow.internal.codec;

import dev.rainflow.Classes;
import dev.rainflow.CountingMethod;
import dev.rainflow.internal.count.ClosedAndResidue;
import dev.rainflow.internal.count.SettledResidues;
import dev.rainflow.internal.count.Snapshot;
import dev.rainflow.internal.cycles.CycleSummary;
import dev.rainflow.internal.cycles.MatrixCells;
import dev.rainflow.internal.ffi.NativeLibrary;
import dev.rainflow.internal.ffi.Residue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bytes of a count, as docs/stored-counts.md lays them out. */
public final class StoredCount {
  private static final String MAGIC = "RFCN";
  private static final int NEWEST_FORMAT = 2;
  private static final int CLASSED = 1;
  private static final int SETTLED = 2;
  private static final int SETTLED_CLASSED = 4;

  /** In the order of their codes, which no change to the enum may move. */
  private static final CountingMethod[] METHODS = {
    CountingMethod.FOUR_POINT, CountingMethod.ASTM, CountingMethod.HCM
  };

  private StoredCount() {}

  public static byte[] write(Snapshot snapshot) {
    if (snapshot.forced()) {
      throw new IllegalStateException(
          "a count with a forced reversal cannot be stored: it may have lost ranges");
    }
    return bytesOf(snapshot);
  }

  /** Returns whether two counts hold the same, to the digits that are stored. */
  public static boolean areEqual(Snapshot one, Snapshot other) {
    return one.forced() == other.forced() && Arrays.equals(bytesOf(one), bytesOf(other));
  }

  private static byte[] bytesOf(Snapshot snapshot) {
    CountOutput out = new CountOutput(MAGIC);
    out.varint(List.of(METHODS).indexOf(snapshot.method()));
    out.varint(snapshot.first());
    out.varint(snapshot.samples());
    out.varint(snapshot.missing());
    write(snapshot.exact(), out);
    ClosedAndResidue classed = snapshot.classed();
    SettledResidues settled = snapshot.exact().settled();
    SettledResidues settledClassed = classed == null ? null : classed.settled();
    out.varint(
        (classed == null ? 0 : CLASSED)
            | (settled == null ? 0 : SETTLED)
            | (settledClassed == null ? 0 : SETTLED_CLASSED));
    if (classed != null) {
      write(classed, out);
    }
    writeSettled(settled, out);
    writeSettled(settledClassed, out);
    return out.sealed();
  }

  public static Snapshot read(byte[] bytes) {
    CountInput in = new CountInput(bytes, "count", MAGIC, NEWEST_FORMAT);
    CountingMethod method = in.oneOf(METHODS);
    long first = in.varint(Long.MAX_VALUE);
    long samples = in.varint(Long.MAX_VALUE - first);
    long missing = in.varint(samples);
    ClosedAndResidue exact = readCounted(in, method, false);
    long sections = in.varint(in.format() < 2 ? CLASSED : CLASSED | SETTLED | SETTLED_CLASSED);
    ClosedAndResidue classed = (sections & CLASSED) == 0 ? null : readCounted(in, method, true);
    if ((sections & SETTLED) != 0) {
      exact = readSettled(in, exact);
    }
    if ((sections & SETTLED_CLASSED) != 0) {
      if (classed == null) {
        throw in.corrupt("a matrix is missing");
      }
      classed = readSettled(in, classed);
    }
    in.require(in.remaining() == 0, "bytes follow its end");
    NativeLibrary.require();
    return new Snapshot(method, first, samples, missing, false, exact, classed);
  }

  private static void write(ClosedAndResidue counted, CountOutput out) {
    out.varint(List.of(METHODS).indexOf(counted.rule()));
    out.f64(counted.gate());
    StoredSummary.write(counted.closed(), out);
    out.varint(counted.residues().size());
    for (Residue residue : counted.residues()) {
      long[] positions = residue.positions();
      out.varint(residue.size());
      out.varint(positions == null ? 0 : 1);
      for (double value : residue.values()) {
        out.f64(value);
      }
      for (int i = 0; positions != null && i < positions.length; i++) {
        out.signed(positions[i] - (i == 0 ? 0 : positions[i - 1]));
      }
    }
  }

  private static ClosedAndResidue readCounted(
      CountInput in, CountingMethod method, boolean classed) {
    CountingMethod rule = in.oneOf(METHODS);
    in.require(rule == method || rule == CountingMethod.FOUR_POINT, "its methods disagree");
    double gate = in.magnitude();
    CycleSummary closed = StoredSummary.read(in);
    MatrixCells cells = closed.cells();
    in.require(classed == (cells != null), "a matrix is missing or out of place");
    int stretches = in.items(2);
    in.require(stretches > 0, "it has no residue");
    List<Residue> residues = new ArrayList<>();
    while (residues.size() < stretches) {
      Residue residue = readResidue(in);
      for (int i = 0; cells != null && i < residue.size(); i++) {
        in.require(cells.classes().indexOf(residue.values()[i]) >= 0, "a value has no class");
      }
      residues.add(residue);
    }
    return new ClosedAndResidue(rule, gate, closed, residues);
  }

  private static void writeSettled(@Nullable SettledResidues settled, CountOutput out) {
    if (settled != null) {
      out.needsFormat(2);
      settled.byTreatment().forEach(summary -> StoredSummary.write(summary, out));
    }
  }

  private static ClosedAndResidue readSettled(CountInput in, ClosedAndResidue part) {
    in.require(
        part.residues().size() > 1 && part.rule() == CountingMethod.FOUR_POINT,
        "settled residues are out of place");
    List<CycleSummary> summaries = new ArrayList<>();
    while (summaries.size() < SettledResidues.SIZE) {
      summaries.add(StoredSummary.read(in));
      in.require(
          Objects.equals(classesOf(summaries.getLast()), classesOf(part.closed())),
          "its matrices disagree");
    }
    return new ClosedAndResidue(
        part.rule(), part.gate(), part.closed(), part.residues(), new SettledResidues(summaries));
  }

  private static @Nullable Classes classesOf(CycleSummary summary) {
    MatrixCells cells = summary.cells();
    return cells == null ? null : cells.classes();
  }

  private static Residue readResidue(CountInput in) {
    double[] values = new double[in.items(Double.BYTES)];
    long[] positions = in.varint(1) == 0 ? null : new long[values.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.finite();
    }
    for (int i = 0; positions != null && i < positions.length; i++) {
      positions[i] = in.signed() + (i == 0 ? 0 : positions[i - 1]);
    }
    return new Residue(values, positions);
  }
}
