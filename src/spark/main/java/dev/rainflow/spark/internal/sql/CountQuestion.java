package dev.rainflow.spark.internal.sql;

import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.LongType;

import dev.rainflow.CountingMethod;
import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import dev.rainflow.Spectrum;
import dev.rainflow.fatigue.DamageModel;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.catalog.functions.ScalarFunction;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A function whose first argument is a stored count. Any null argument gives null. */
interface CountQuestion extends ScalarFunction<@Nullable Object> {
  Object answer(RainflowCount count, InternalRow arguments);

  @Override
  default @Nullable Object produceResult(InternalRow arguments) {
    return arguments.anyNull()
        ? null
        : answer(RainflowCount.fromBytes(arguments.getBinary(0)), arguments);
  }

  @Override
  default DataType[] inputTypes() {
    return new DataType[] {BinaryType};
  }

  @Override
  default DataType resultType() {
    return DoubleType;
  }

  /** Where one is null, the count's method and that method's usual mode hold. */
  record SpectrumChoice(@Nullable CountingMethod method, @Nullable ResidueMode residue)
      implements Serializable {
    Spectrum of(RainflowCount count) {
      CountingMethod rule = method == null ? count.method() : method;
      return count.spectrum(rule, residue == null ? rule.usualResidueMode() : residue);
    }
  }

  /** rainflow_del(count, m, neq). */
  record LoadOfCount(SpectrumChoice choice) implements CountQuestion {
    static final String NAME = "rainflow_del";

    @Override
    public String name() {
      return NAME;
    }

    @Override
    public DataType[] inputTypes() {
      return new DataType[] {BinaryType, DoubleType, DoubleType};
    }

    @Override
    public Object answer(RainflowCount count, InternalRow arguments) {
      return choice.of(count).damageEquivalentLoad(arguments.getDouble(1), arguments.getDouble(2));
    }
  }

  /** rainflow_damage(count), on a stored model or else on the one that the count keeps. */
  record DamageOfCount(SpectrumChoice choice, @Nullable StoredValue model)
      implements CountQuestion {
    static final String NAME = "rainflow_damage";

    @Override
    public String name() {
      return NAME;
    }

    @Override
    public Object answer(RainflowCount count, InternalRow arguments) {
      List<DamageModel> models =
          model == null ? count.damageModels() : List.of(DamageModel.fromBytes(model.bytes()));
      if (models.size() != 1) {
        throw new IllegalArgumentException(
            models.isEmpty()
                ? "the count keeps no damage; give rainflow_count a curve, as curve => 'NAME'"
                : "the count keeps the damage on several curves; name one, as curve => 'NAME'");
      }
      return choice.of(count).damage(models.getFirst());
    }
  }

  /** rainflow_info(count). */
  record ExtentOfCount() implements CountQuestion {
    static final String NAME = "rainflow_info";

    @Override
    public String name() {
      return NAME;
    }

    @Override
    public DataType resultType() {
      return new StructType()
          .add("start", LongType, false)
          .add("samples", LongType, false)
          .add("missing", LongType, false);
    }

    @Override
    public Object answer(RainflowCount count, InternalRow arguments) {
      return new GenericInternalRow(
          new Object[] {count.start(), count.samples(), count.missingSamples()});
    }
  }
}
