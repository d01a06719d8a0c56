package dev.rainflow.internal.feed;

import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.internal.count.Snapshot;
import dev.rainflow.internal.cycles.CycleSummary;
import dev.rainflow.internal.cycles.PowerSum;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Decides whether a context can go on from a stored count without losing anything. */
public final class Resumption {
  private Resumption() {}

  static void check(ContextSettings settings, Snapshot stored, Snapshot own) {
    if (settings.hasSink()) {
      throw new IllegalStateException(
          "a context with a sink cannot resume: what closes in the stored residue would not reach"
              + " the sink; keep exponents(m), damage(model), a histogram(), classes(c) or the cycles");
    }
    requireAlike(
        stored,
        own,
        "the stored count keeps %s, but the context %s; build the context as the one that made the"
            + " count");
  }

  /**
   * Throws unless a join of the two keeps all that each does.
   *
   * @param complaint a format for what the one and the other keeps
   */
  public static void requireAlike(Snapshot one, Snapshot other, String complaint) {
    if (!kept(one).equals(kept(other)) || !models(one).equals(models(other))) {
      throw new IllegalArgumentException(complaint.formatted(kept(one), kept(other)));
    }
    // The join refuses other methods, gates and classes.
    one.followedBy(other);
  }

  /** Two curves may have one name. */
  private static Set<DamageModel> models(Snapshot snapshot) {
    return Set.copyOf(snapshot.exact().closed().models());
  }

  private static List<String> kept(Snapshot snapshot) {
    CycleSummary closed = snapshot.exact().closed();
    TreeSet<Double> exponents = new TreeSet<>();
    for (PowerSum sum : closed.sums()) {
      exponents.add(sum.m());
    }
    List<String> forms = new ArrayList<>();
    for (double m : exponents) {
      forms.add("m = " + m);
    }
    closed.models().stream().map(model -> "the damage of " + model).sorted().forEach(forms::add);
    if (closed.histogram() != null) {
      forms.add("a histogram");
    }
    if (closed.list() != null) {
      forms.add("the cycles");
    }
    if (snapshot.classed() != null) {
      forms.add("a matrix");
    }
    return forms;
  }
}
