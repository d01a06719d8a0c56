package dev.rainflow.internal.cycles;

import dev.rainflow.Cycle;
import dev.rainflow.CycleSink;
import dev.rainflow.internal.Checks;
import dev.rainflow.internal.ffi.CycleBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** An immutable list of cycles. Lists share their runs, so joining and scaling copy no cycle. */
public final class CycleList extends AbstractList<Cycle> implements RandomAccess {
  static final CycleList EMPTY = new CycleList(List.of());

  private final List<CycleRun> runs;
  private final int[] ends;

  private CycleList(List<CycleRun> runs) {
    this.runs = runs;
    ends = new int[runs.size()];
    long total = 0;
    for (int i = 0; i < ends.length; i++) {
      total += runs.get(i).size();
      if (total > Integer.MAX_VALUE) {
        throw new IllegalStateException(
            "a list holds at most 2^31 - 1 cycles; keep exponents(m) or a histogram() instead");
      }
      ends[i] = (int) total;
    }
  }

  public static CycleList of(List<Cycle> cycles) {
    Builder builder = new Builder();
    for (Cycle cycle : cycles) {
      if (!Double.isFinite(cycle.from()) || !Double.isFinite(cycle.to())) {
        throw new IllegalArgumentException("the values must be finite in " + cycle);
      }
      if (Checks.notNegative("a cycle's count", cycle.count()) > 0 && cycle.range() > 0) {
        builder.add(cycle);
      }
    }
    return builder.snapshot();
  }

  @Override
  public int size() {
    return ends.length == 0 ? 0 : ends[ends.length - 1];
  }

  @Override
  public Cycle get(int index) {
    int found = Arrays.binarySearch(ends, Objects.checkIndex(index, size()));
    int run = found >= 0 ? found + 1 : -found - 1;
    return runs.get(run).get(run == 0 ? index : index - ends[run - 1]);
  }

  public void sendTo(CycleSink sink) {
    for (CycleRun run : runs) {
      sink.accept(run);
    }
  }

  public List<CycleRun> runs() {
    return runs;
  }

  CycleList plus(CycleList more) {
    List<CycleRun> both = new ArrayList<>(runs);
    both.addAll(more.runs);
    return new CycleList(both);
  }

  public CycleList transformed(double weight, double factor, long shift) {
    List<CycleRun> changed = new ArrayList<>();
    for (CycleRun run : weight > 0 ? runs : List.<CycleRun>of()) {
      changed.add(run.transformed(weight, factor, shift));
    }
    return new CycleList(changed);
  }

  /** Only appends, so a snapshot can share its arrays. */
  public static final class Builder {
    private static final int LONGEST_RUN = 1 << 13;

    private final List<CycleRun> full = new ArrayList<>();
    private long[] words = {};
    private int filled;
    private long size;

    public long size() {
      return size;
    }

    public void add(Cycle cycle) {
      makeRoom(1);
      CycleRun.write(words, filled, cycle.from(), cycle.to(), cycle.count());
      CycleRun.writePositions(words, filled++, cycle.start(), cycle.end());
      size++;
    }

    public void add(CycleBuffer cycles, boolean withPositions) {
      for (int done = 0, total = cycles.size(); done < total; ) {
        int count = makeRoom(total - done);
        cycles.copy(done, words, filled, count);
        for (int i = 0; i < count && !withPositions; i++) {
          CycleRun.writePositions(words, filled + i, -1, -1);
        }
        filled += count;
        size += count;
        done += count;
      }
    }

    public CycleList snapshot() {
      List<CycleRun> runs = new ArrayList<>(full);
      if (filled > 0) {
        runs.add(new CycleRun(words, filled));
      }
      return new CycleList(runs);
    }

    /** Returns how many of the wanted cycles fit. */
    private int makeRoom(int wanted) {
      if (filled * CycleRun.WORDS == words.length) {
        if (filled > 0) {
          full.add(new CycleRun(words, filled));
        }
        words = new long[Math.min(LONGEST_RUN, Math.max(wanted, 2 * filled)) * CycleRun.WORDS];
        filled = 0;
      }
      return Math.min(wanted, words.length / CycleRun.WORDS - filled);
    }
  }
}
