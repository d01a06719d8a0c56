package dev.rainflow.analysis.internal.step;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Preparation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** The steps of a preparation in their order, and what a missing sample does. Immutable. */
public record Steps(List<Step> list, MissingPolicy missing) {
  /** A preparation has at most one step of each class. */
  private static final List<Class<? extends Step>> ORDER =
      List.of(
          Trim.class,
          ValidRange.class,
          MaxFlat.class,
          MaxStep.class,
          FlatWatch.class,
          Detrend.class,
          Filter.class,
          Upsample.class,
          Scale.class,
          Offset.class,
          NameUnit.class,
          SnapToClasses.class);

  /** Finds missing samples and flat stretches, and changes nothing. */
  public static final Steps NONE =
      new Steps(List.of(ValidRange.FINITE, new FlatWatch()), MissingPolicy.FAIL);

  /** Returns the steps with this one, in place of another of its class. */
  public Steps with(Step step) {
    int rank = rankOf(step.getClass());
    List<Step> steps = new ArrayList<>(before(step.getClass()).list);
    steps.add(step);
    steps.addAll(only(each -> rankOf(each.getClass()) > rank).list);
    return new Steps(List.copyOf(steps), missing);
  }

  public Steps without(Class<? extends Step> kind) {
    return only(step -> step.getClass() != kind);
  }

  public Steps before(Class<? extends Step> kind) {
    return only(step -> rankOf(step.getClass()) < rankOf(kind));
  }

  public Steps withMissing(MissingPolicy policy) {
    return new Steps(list, policy);
  }

  /** Returns the steps that suit time and counters, of which limits and factors make nonsense. */
  public Steps trimmingOnly() {
    return only(step -> step instanceof Trim).with(ValidRange.FINITE);
  }

  /** Returns these steps with the trimming, the rate and the missing samples' policy of others. */
  public Steps inStepWith(Steps others) {
    Steps steps = withMissing(others.missing);
    for (Step step : others.list) {
      steps = step instanceof Trim || step.rateFactor() > 1 ? steps.with(step) : steps;
    }
    return steps;
  }

  public <T extends Step> Optional<T> find(Class<T> kind) {
    for (Step step : list) {
      if (kind.isInstance(step)) {
        return Optional.of(kind.cast(step));
      }
    }
    return Optional.empty();
  }

  public double scale() {
    return find(Scale.class).map(Scale::factor).orElse(1.0);
  }

  public String unit(String fileUnit) {
    String unit = fileUnit;
    for (Step step : list) {
      unit = step.unit(unit);
    }
    return unit;
  }

  /** Returns how many positions they make of each row. */
  public int rateFactor() {
    int factor = 1;
    for (Step step : list) {
      factor *= step.rateFactor();
    }
    return factor;
  }

  /** Returns the steps that must see more of a record than so much. */
  public List<Step> beyond(Preparation.Reach reach) {
    return only(step -> step.reach().compareTo(reach) > 0).list;
  }

  /** Returns the first stage of a chain that ends in the given one. */
  public Stage open(StepContext channel, Stage last) {
    Stage first = last;
    for (Step step : list.reversed()) {
      first = step.open(channel, first);
    }
    return first;
  }

  private Steps only(Predicate<Step> kept) {
    List<Step> steps = new ArrayList<>(list);
    steps.removeIf(kept.negate());
    return new Steps(List.copyOf(steps), missing);
  }

  private static int rankOf(Class<? extends Step> kind) {
    return Objects.checkIndex(ORDER.indexOf(kind), ORDER.size());
  }
}
