package example;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.Spectrum;
import dev.rainflow.Timeline;
import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.SnCurve;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.connector.file.src.reader.TextLineInputFormat;
import org.apache.flink.core.fs.Path;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;

/** Keeps each sensor's load and damage, from blocks in any order. See docs/live-data.md. */
public final class LoadsJob {
  static final int RATE = 50;
  static final long PATIENCE = 600L * RATE;
  static final DamageModel DETAIL = DamageModel.of(SnCurve.builtIn("dnv-2016:air:D"));

  /** Samples, and the position of the first: its time multiplied by the rate. */
  @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared.
  public record Block(String sensor, long position, double[] samples) {}

  /** The 1 Hz load for m = 4 and the damage so far, and the samples that were passed over. */
  public record Loads(String sensor, double del, double damage, long repeated, long late) {}

  /** Watches a folder for files with lines of sensor,position,sample,sample,... */
  public static void main(String[] args) throws Exception {
    var environment = StreamExecutionEnvironment.getExecutionEnvironment(configuration());
    var files =
        FileSource.forRecordStreamFormat(new TextLineInputFormat(), new Path(args[0]))
            .monitorContinuously(Duration.ofSeconds(1))
            .build();
    loads(environment.fromSource(files, WatermarkStrategy.noWatermarks(), "blocks")).print();
    environment.enableCheckpointing(10_000).execute("loads");
  }

  static Configuration configuration() {
    String serializer = "type: kryo, kryo-type: default, class: " + StoredBytes.class.getName();
    List<String> types = List.of(Timeline.class.getName() + ": {" + serializer + "}");
    return new Configuration().set(PipelineOptions.SERIALIZATION_CONFIG, types);
  }

  static DataStream<Loads> loads(DataStream<String> lines) {
    DataStream<Block> blocks = lines.filter(line -> !line.isBlank()).map(LoadsJob::parse);
    return blocks.keyBy(Block::sensor).process(new Count()).uid("timelines");
  }

  private static Block parse(String line) {
    String[] cells = line.split(",", -1);
    double[] samples = Arrays.stream(cells).skip(2).mapToDouble(Double::parseDouble).toArray();
    return new Block(cells[0], Long.parseLong(cells[1]), samples);
  }

  private static final class Count extends KeyedProcessFunction<String, Block, Loads> {
    @Override
    public void processElement(Block block, Context context, Collector<Loads> out)
        throws Exception {
      ValueState<Timeline> state =
          getRuntimeContext().getState(new ValueStateDescriptor<>("timeline", Timeline.class));
      Timeline timeline = state.value();
      if (timeline == null) {
        timeline = Timeline.of(RainflowContext.builder().exponents(4).damage(DETAIL));
      }
      timeline.add(block.position(), block.samples()).settle(timeline.end() - PATIENCE);
      state.update(timeline);

      RainflowCount count = timeline.count();
      Spectrum spectrum = count.spectrum();
      double seconds = (double) (count.samples() - count.missingSamples()) / RATE;
      out.collect(
          new Loads(
              block.sensor(),
              spectrum.damageEquivalentLoad(4, seconds),
              DETAIL.damage(spectrum),
              timeline.repeatedSamples(),
              timeline.lateSamples()));
    }
  }

  /** Checkpoints hold a timeline's stored bytes, which every later version of Rainflow reads. */
  public static final class StoredBytes extends Serializer<Timeline> {
    @Override
    public void write(Kryo kryo, Output output, Timeline timeline) {
      kryo.writeObject(output, timeline.toBytes());
    }

    @Override
    public Timeline read(Kryo kryo, Input input, Class<? extends Timeline> type) {
      return Timeline.fromBytes(kryo.readObject(input, byte[].class));
    }

    @Override
    public Timeline copy(Kryo kryo, Timeline timeline) {
      return Timeline.fromBytes(timeline.toBytes());
    }
  }
}
