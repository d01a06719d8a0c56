package dev.rainflow.analysis.internal.lifetime;

import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Detail;
import dev.rainflow.analysis.LifetimeSettings;
import dev.rainflow.analysis.internal.count.EquivalentCycles;
import dev.rainflow.fatigue.Lifetime;
import dev.rainflow.fatigue.MeanStressCorrection;
import dev.rainflow.fatigue.StressConversion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is asked of one channel over a life. The fields are those of {@link LifetimeSettings}. */
public record LifeSpec(
    Counting counting,
    Lifetime life,
    List<Double> exponents,
    EquivalentCycles cycles,
    MeanStressCorrection correction,
    StressConversion conversion,
    @Nullable Detail detail) {}
