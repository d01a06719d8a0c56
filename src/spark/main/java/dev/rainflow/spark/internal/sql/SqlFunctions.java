package dev.rainflow.spark.internal.sql;

import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.TimestampNTZType;
import static org.apache.spark.sql.types.DataTypes.TimestampType;

import dev.rainflow.CountingMethod;
import dev.rainflow.MissingPolicy;
import dev.rainflow.RainflowContext;
import dev.rainflow.ResidueMode;
import dev.rainflow.Timeline;
import dev.rainflow.spark.internal.sql.CountQuestion.DamageOfCount;
import dev.rainflow.spark.internal.sql.CountQuestion.ExtentOfCount;
import dev.rainflow.spark.internal.sql.CountQuestion.LoadOfCount;
import dev.rainflow.spark.internal.sql.CountQuestion.SpectrumChoice;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.ApplyFunctionExpression;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.IntegralType;
import scala.Function1;
import scala.Option;
import scala.Tuple3;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Makes an expression of each call, and refuses wrong arguments before the query runs. */
public final class SqlFunctions {
  /** Above it, times in microseconds cannot place a sample. */
  private static final double MAX_RATE = 250_000;

  private static final String DAMAGE_USAGE =
      " A curve is built in or has fields, as 'm1=3,range=90,cycles=2e6'. It takes stress_per_unit,"
          + " scf, thickness and mean_stress, which takes ultimate, yield, walker_gamma,"
          + " fkm_sensitivity or compression_factor, and compression.";

  private SqlFunctions() {}

  public static void injectInto(SparkSessionExtensions extensions) {
    inject(
        extensions,
        SampleRows.NAME,
        "(position or time, samples[, rate => HZ, m => array(4, 10), histogram => false, gate => 0,"
            + " missing => 'fail', curve => NAME]) - Counts arrays of samples, in any order and each"
            + " once, into a stored count. A time needs the rate."
            + DAMAGE_USAGE,
        SqlFunctions::count);
    inject(
        extensions,
        StoredCountRows.NAME,
        "(count) - Joins stored counts in the order of their positions, each once.",
        SqlFunctions::merge);
    inject(
        extensions,
        LoadOfCount.NAME,
        "(count, m, neq[, method => 'four-point', residue => 'half']) - Returns the"
            + " damage-equivalent load, which is a range.",
        arguments ->
            question(new LoadOfCount(choice(arguments)), arguments.columns("count", "m", "neq")));
    inject(
        extensions,
        DamageOfCount.NAME,
        "(count[, method => 'four-point', residue => 'half', curve => NAME]) - Returns the Miner"
            + " sum, on the count's own curve if none is named."
            + DAMAGE_USAGE,
        SqlFunctions::damage);
    inject(
        extensions,
        ExtentOfCount.NAME,
        "(count) - Returns its start, its samples with the missing ones, and those: holes and nulls.",
        arguments -> question(new ExtentOfCount(), arguments.columns("count")));
  }

  private static void inject(
      SparkSessionExtensions extensions,
      String name,
      String usage,
      Function<SqlArguments, Expression> function) {
    Function1<Seq<Expression>, Expression> builder =
        given -> {
          try {
            SqlArguments arguments = new SqlArguments(CollectionConverters.asJava(given));
            Expression call = function.apply(arguments);
            arguments.requireAllRead();
            return call;
          } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
          }
        };
    String owner = SqlFunctions.class.getName();
    ExpressionInfo info =
        new ExpressionInfo(owner, null, name, name + usage, "", "", "", "", "", "", "java_udf");
    extensions.injectFunction(new Tuple3<>(new FunctionIdentifier(name), info, builder));
  }

  private static Expression count(SqlArguments arguments) {
    List<Expression> columns = arguments.columns("position or time", "samples");
    RainflowContext.Builder builder =
        RainflowContext.builder()
            .exponents(arguments.numbers("m").orElse(new double[] {4, 10}))
            .gate(arguments.number("gate").orElse(0.0));
    arguments.text("missing").map(SqlFunctions::policy).ifPresent(builder::missing);
    if (arguments.flag("histogram").orElse(false)) {
      builder.histogram();
    }
    DamageArguments.modelOf(arguments).ifPresent(builder::damage);
    Optional<BigDecimal> rate = arguments.number("rate").map(SqlFunctions::rate);
    return aggregate(
        new SampleRows(new StoredValue(Timeline.of(builder).toBytes()), rate.orElse(null)),
        List.of(place(columns.getFirst(), rate.isPresent()), samples(columns.getLast())));
  }

  private static MissingPolicy policy(String name) {
    for (MissingPolicy policy : MissingPolicy.values()) {
      if (policy.name().equals(name.toUpperCase(Locale.ROOT))) {
        return policy;
      }
    }
    throw new IllegalArgumentException("missing is '" + name + "', not fail, skip or split");
  }

  private static BigDecimal rate(double hertz) {
    if (!(hertz > 0 && hertz <= MAX_RATE)) {
      throw new IllegalArgumentException(
          "the rate must be above 0 and at most 250000, but is " + hertz + "; or give positions");
    }
    return BigDecimal.valueOf(hertz);
  }

  private static Expression place(Expression column, boolean hasRate) {
    DataType type = column.dataType();
    if (type instanceof IntegralType) {
      if (hasRate) {
        throw new IllegalArgumentException(
            "a whole number is a position, which takes no rate; make a time of it with"
                + " timestamp_seconds, timestamp_millis or timestamp_micros");
      }
      return column;
    }
    boolean stamps = type.equals(TimestampType) || type.equals(TimestampNTZType);
    if (!stamps && !type.equals(DoubleType) && !(type instanceof DecimalType)) {
      throw new IllegalArgumentException(
          ("the first argument is " + type.simpleString() + ", but must be a whole position,")
              + " a timestamp, or seconds as a double or decimal");
    }
    if (!hasRate) {
      throw new IllegalArgumentException("a time needs the samples a second, as rate => HZ");
    }
    return stamps ? column : new Cast(column, DoubleType, Option.empty());
  }

  private static Expression samples(Expression column) {
    if (column.dataType() instanceof ArrayType array) {
      if (SampleRows.TYPES.contains(array.elementType())) {
        return column;
      }
      if (array.elementType() instanceof DecimalType) {
        return new Cast(column, DataTypes.createArrayType(DoubleType), Option.empty());
      }
    }
    throw new IllegalArgumentException(
        ("the samples are " + column.dataType().simpleString() + ", but must be an array of")
            + " numbers; for one sample a row, give array(value)");
  }

  private static Expression merge(SqlArguments arguments) {
    return aggregate(new StoredCountRows(), ofCount(arguments.columns("count")));
  }

  private static Expression damage(SqlArguments arguments) {
    StoredValue model =
        DamageArguments.modelOf(arguments)
            .map(each -> new StoredValue(each.toBytes()))
            .orElse(null);
    return question(new DamageOfCount(choice(arguments), model), arguments.columns("count"));
  }

  private static SpectrumChoice choice(SqlArguments arguments) {
    return new SpectrumChoice(
        arguments.text("method").map(CountingMethod::fromString).orElse(null),
        arguments.text("residue").map(ResidueMode::fromString).orElse(null));
  }

  private static List<Expression> ofCount(List<Expression> columns) {
    DataType type = columns.getFirst().dataType();
    if (!type.equals(BinaryType)) {
      throw new IllegalArgumentException(
          "the count is " + type.simpleString() + ", but must be binary, as rainflow_count gives");
    }
    return columns;
  }

  private static Expression aggregate(RowAdder adder, List<Expression> columns) {
    return new CountAggregate(CollectionConverters.asScala(columns).toSeq(), adder, 0, 0);
  }

  private static Expression question(CountQuestion question, List<Expression> columns) {
    return new ApplyFunctionExpression(
        question, CollectionConverters.asScala(ofCount(columns)).toSeq());
  }
}
