package dev.rainflow.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.split;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.internal.option.ReadingOptions;
import dev.rainflow.archive.Added;
import dev.rainflow.archive.Archive;
import dev.rainflow.archive.Ingest;
import dev.rainflow.archive.internal.option.IngestOptions;
import dev.rainflow.io.Note;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Remark;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "rainflow-spark.jar",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footer = {
      "",
      "Give either --output or --archive. --format, --neq, --frequency, --missing, --method and --residue",
      "go with the first; the flags of an add with the second, where -m is 3,4,5,10 unless given.",
      "Loads are counted in pieces, so a step that needs more than one sample at a time is refused.",
      "Exit status: 0 done, 1 bad data or a failure, 2 wrong usage."
    },
    description = "Counts recordings, or a table of samples, into loads or into an archive.")
final class JobCommand implements Callable<Integer>, Ingest.Listener {
  private static final int MOST_MESSAGES = 100;

  /** CSV is not among them, since a spreadsheet would run a key or a name that starts with =. */
  enum Format {
    PARQUET,
    JSON
  }

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, folders or Hadoop globs.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--key",
      paramLabel = "REGEX",
      description =
          "Join the files whose paths give the same first group into one record. Default: each file is its own, or in an archive all join by channel.")
  @Nullable Pattern key;

  @Option(
      names = "--rows",
      paramLabel = "FORMAT",
      description =
          "The paths hold a table with the columns key, time (a timestamp, or seconds) and value, as parquet, orc or another of Spark's typed formats. Default: they hold recordings.")
  @Nullable String rows;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Write the loads to this folder, which must not exist. A DEL is a range.")
  @Nullable String output;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "The format of the loads: parquet (default) or json.")
  Format format = Format.PARQUET;

  @Option(
      names = "--archive",
      paramLabel = "FILE",
      description = "Or add the windows to this archive on the driver, which is made if need be.")
  @Nullable Path archive;

  @Mixin JobOptions job = new JobOptions();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec CommandSpec spec = CommandSpec.create();

  private final Supplier<SparkSession> sessions;
  private boolean failed;

  private JobCommand(Supplier<SparkSession> sessions) {
    this.sessions = sessions;
  }

  static CommandLine parser(Supplier<SparkSession> sessions) {
    return JobOptions.parser(new JobCommand(sessions))
        .setExecutionExceptionHandler((e, parser, _) -> {
          // Spark has logged a task's stack trace, and repeats it in its message.
          parser
              .getErr()
              .println("rainflow: " + Message.from(e).forCommandLine().split("\n", 2)[0]);
          return 1;
        });
  }

  @Override
  public Integer call() throws IOException {
    checkFlags();
    job.remember(spec.commandLine().getParseResult());
    Signals signals = signals(sessions.get());
    if (archive != null) {
      JobOptions flags = job;
      try (Archive store = Archive.openOrCreate(archive)) {
        new SparkIngest(store, this)
            .reading(flags::read)
            .plans(_ -> flags.plan())
            .timing(flags::timing)
            .replace(flags.ingest.replace)
            .add(signals);
      }
    } else {
      write(job.counter().loads(signals));
    }
    return failed ? 1 : 0;
  }

  private void checkFlags() {
    try {
      if ((output == null) == (archive == null)) {
        throw new IllegalArgumentException("give either --output or --archive");
      }
      refuse(
          archive != null,
          "--archive",
          List.of("--format", "--neq", "--frequency", "--missing", "--method", "--residue"));
      refuse(output != null, "--output", JobOptions.flagsOf(new IngestOptions()));
      refuse(
          rows != null,
          "--rows",
          List.of("--key", "-c", "--name-pattern", "--zone", "--file-unit"));
      refuse(rows != null, "--rows", JobOptions.flagsOf(new ReadingOptions()));
      refuse(job.loads.neq != null, "--neq", List.of("--frequency"));
      job.read(Analysis.builder());
      var _ = archive != null ? List.of(job.plan(), job.timing()) : job.counter();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), Message.from(e).forCommandLine(), e);
    }
  }

  private void refuse(boolean applies, String cause, List<String> flags) {
    for (String flag : flags) {
      if (applies && spec.commandLine().getParseResult().hasMatchedOption(flag)) {
        throw new IllegalArgumentException(flag + " does not go with " + cause);
      }
    }
  }

  private Signals signals(SparkSession spark) throws IOException {
    String[] all = paths.toArray(String[]::new);
    if (rows != null) {
      return Signals.rows(spark.read().format(rows).load(all));
    }
    return key == null ? Signals.recordings(spark, all) : Signals.recordings(spark, key, all);
  }

  private void write(Dataset<Row> loads) {
    Dataset<Row> kept = format == Format.JSON ? loads.drop("count") : loads;
    kept.write().format(format.name()).save(output);
    // Asking the loads themselves would count again.
    Dataset<Row> written =
        loads.sparkSession().read().schema(kept.schema()).format(format.name()).load(output);
    written
        .select(explode(split(col("notes"), "\n")).as("note"))
        .filter(col("note").notEqual(""))
        .distinct()
        .takeAsList(MOST_MESSAGES)
        .forEach(row -> note(row.getString(0)));
    if (written.filter(col("del").isNotNull().or(col("error").isNotNull())).isEmpty()) {
      failure("there is no recording and no row in " + String.join(", ", paths));
    }
    Dataset<Row> errors = written.filter(col("error").isNotNull()).select("error").distinct();
    errors.takeAsList(MOST_MESSAGES).forEach(row -> failure(row.getString(0)));
  }

  @Override
  public void added(String file, List<Added> channels) {
    long samples = channels.stream().mapToLong(Added::samples).sum();
    spec.commandLine().getOut().println(file + ": " + samples + " new samples");
  }

  @Override
  public void noted(Note note) {
    note(Remark.of(note).wording().forCommandLine());
  }

  @Override
  public void failed(RecordingException failure) {
    failure(Message.from(failure).forCommandLine());
  }

  @Override
  public void note(String message) {
    errors().println("note: " + message);
  }

  @Override
  public void failure(String message) {
    failed = true;
    errors().println("rainflow: " + message);
  }

  private PrintWriter errors() {
    return spec.commandLine().getErr();
  }
}
