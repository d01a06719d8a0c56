package dev.rainflow.spark;

import dev.rainflow.analysis.internal.source.Folders;
import dev.rainflow.analysis.internal.source.NaturalOrder;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.function.Failable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** Recordings on a Hadoop file system. Each file is a part. */
final class FileSignals extends Signals {

  /** Enough tasks to even out files of unlike size, and few enough to cost nothing. */
  private static final int TASKS_PER_CORE = 8;

  private static final int MOST_FILES_PER_TASK = 256;

  private final Configuration hadoop;
  private final @Nullable Pattern key;

  /** The key, the rank in name order, the path, and whether the file was found in a folder. */
  private final List<Row> files = new ArrayList<>();

  FileSignals(SparkSession spark, List<String> paths, @Nullable Pattern key) throws IOException {
    super(spark);
    this.key = key;
    hadoop = spark.sessionState().newHadoopConf();
    Map<String, Boolean> found = list(paths);
    Set<String> anyCase =
        found.keySet().stream().map(FileSignals::lower).collect(Collectors.toSet());
    found.keySet().stream()
        .filter(path -> FilePart.headerOf(lower(path)).filter(anyCase::contains).isEmpty())
        .sorted(NaturalOrder::compare)
        .forEachOrdered(path ->
            files.add(RowFactory.create(keyOf(path), (long) files.size(), path, found.get(path))));
  }

  private String keyOf(String path) {
    if (key == null) {
      return path;
    }
    Matcher match = key.matcher(path);
    String found = match.find() ? match.group(Math.min(1, match.groupCount())) : null;
    if (found == null) {
      throw new IllegalArgumentException(
          path
              + ": the key's pattern "
              + key
              + " is not in this path; widen it, or narrow the glob");
    }
    return found;
  }

  @Override
  String storedName(String found, String channel) {
    return key == null ? channel : found + "/" + channel;
  }

  @Override
  JavaRDD<Row> map(PartWork work) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Broadcast<SerializableConfiguration> shared =
        context.broadcast(new SerializableConfiguration(hadoop));
    int tasks =
        Math.max(TASKS_PER_CORE * context.defaultParallelism(), files.size() / MOST_FILES_PER_TASK);
    return context
        .parallelize(files, Math.min(files.size(), tasks))
        .map(file -> {
          Path path = new Path(file.getString(2));
          try (FilePart part = new FilePart(path, file.getBoolean(3), shared.value().value())) {
            return Packet.of(file.getString(0), file.getLong(1), work.on(part));
          }
        });
  }

  /** A file that two of the paths hold counts once. */
  private Map<String, Boolean> list(List<String> paths) throws IOException {
    if (paths.isEmpty()) {
      throw new IllegalArgumentException("name at least one file, folder or glob");
    }
    Map<String, Boolean> found = new HashMap<>();
    for (String given : paths) {
      Path path = new Path(given);
      FileSystem system = path.getFileSystem(hadoop);
      FileStatus[] matches = system.globStatus(path);
      Map<String, Boolean> here = new HashMap<>();
      for (FileStatus match : matches == null ? new FileStatus[0] : matches) {
        if (!isPassedOver(match.getPath(), system.makeQualified(path))) {
          filesIn(system, match)
              .forEach(file ->
                  here.merge(file.getPath().toString(), match.isDirectory(), Boolean::logicalAnd));
        }
      }
      if (here.isEmpty()) {
        throw new FileNotFoundException(given + ": no file is there");
      }
      here.forEach((file, inFolder) -> found.merge(file, inFolder, Boolean::logicalAnd));
    }
    return found;
  }

  /** A wildcard finds only what a folder would; a name that is spelt out finds anything. */
  private static boolean isPassedOver(Path match, Path glob) {
    List<String> spelt = List.of(glob.toString().split("/"));
    return Stream.of(match.toUri().getPath().split("/"))
        .anyMatch(name -> Folders.isPassedOver(name) && !spelt.contains(name));
  }

  private static List<FileStatus> filesIn(FileSystem system, FileStatus entry) throws IOException {
    if (!entry.isDirectory()) {
      return List.of(entry);
    }
    try {
      return Folders.walk(
          entry,
          Integer.MAX_VALUE,
          Failable.asFunction(folder -> List.of(system.listStatus(folder.getPath()))),
          each -> each.getPath().getName(),
          FileStatus::isDirectory);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private static String lower(String path) {
    return path.toLowerCase(Locale.ROOT);
  }
}
