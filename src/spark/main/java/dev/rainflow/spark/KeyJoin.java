package dev.rainflow.spark;

import dev.rainflow.RainflowContext;
import dev.rainflow.ResidueLimitException;
import dev.rainflow.analysis.internal.count.PieceChain;
import dev.rainflow.analysis.internal.coverage.SampleRefusal;
import dev.rainflow.analysis.internal.run.Failures;
import dev.rainflow.internal.unit.Unit;
import dev.rainflow.io.internal.message.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Joins the parts of one key, which come in time order, channel by channel. */
final class KeyJoin {
  /** A million files may each have something to say. */
  private static final int MOST_MESSAGES = 20;

  /** A channel's pieces so far, or why it has no result. */
  static final class Channel {
    final String unit;
    @Nullable PieceChain chain;
    @Nullable String error;

    private final String fileUnit;
    private final String firstFile;
    private @Nullable Piece lastWithRows;

    Channel(String unit, String fileUnit, String firstFile) {
      this.unit = unit;
      this.fileUnit = fileUnit;
      this.firstFile = firstFile;
    }

    private void add(PartCount part, String name, Piece piece, RainflowContext.Builder contexts) {
      // A scale hides the files' units from the chain.
      String recordedIn = part.fileUnits().get(name);
      if (!Unit.areSame(fileUnit, String.valueOf(recordedIn))) {
        error =
            (part.name()
                    + ": channel "
                    + name
                    + ": its unit is '"
                    + recordedIn
                    + "' here, and '"
                    + fileUnit
                    + "' in "
                    + firstFile)
                + "; convert the files, or count them apart";
        return;
      }
      try {
        if (chain == null) {
          chain = new PieceChain(contexts, piece.ledger().policy(), piece.ledger().isTimed());
        }
        piece.appendTo(chain, lastWithRows);
        lastWithRows = piece.ledger().clock().hasRows() ? piece : lastWithRows;
      } catch (SampleRefusal | ResidueLimitException e) {
        error = Message.from(Failures.describe(piece.file(), name, e)).forCommandLine();
      } catch (IllegalArgumentException e) {
        error = e.getMessage();
      }
    }
  }

  final Map<String, Channel> channels = new LinkedHashMap<>();
  private final Set<String> failures = new LinkedHashSet<>();
  private final List<String> notes = new ArrayList<>();
  private final RainflowContext.Builder contexts;
  private long untoldNotes;
  private @Nullable PartCount first;
  private long parts;
  private double lastStart = Double.NaN;
  private long lastRank = Long.MIN_VALUE;
  private boolean clockRestarts;
  private boolean leavesNameOrder;

  KeyJoin(RainflowContext.Builder contexts) {
    this.contexts = contexts;
  }

  /** The rank is the part's place in name order. */
  void add(PartCount part, long rank) {
    if (part.bystander()) {
      note(Part.passedOver(part.name()));
      return;
    }
    parts++;
    part.notes().forEach(this::note);
    part.failures().stream().limit(MOST_MESSAGES - failures.size()).forEach(failures::add);
    part.pieces().forEach((name, piece) -> meet(part, name, piece));
    watchOrder(part.start(), rank);
    channels.forEach((name, channel) -> {
      Piece piece = part.pieces().get(name);
      if (channel.error == null && piece == null) {
        channel.error = part.whyLacking(name);
      } else if (channel.error == null && piece != null) {
        channel.add(part, name, piece, contexts);
      }
      if (channel.error == null && clockRestarts && leavesNameOrder) {
        channel.error =
            part.name()
                + ": some files of its key start their clock again and others go on, so neither times nor names give their order; give --rate to take them in name order";
      }
    });
    first = first == null ? part : first;
  }

  long parts() {
    return parts;
  }

  /** Returns the failures that are not a channel's error, such as a file that cannot be read. */
  List<String> otherFailures() {
    Set<String> others = new LinkedHashSet<>(failures);
    channels.values().forEach(channel -> others.remove(channel.error));
    return List.copyOf(others);
  }

  List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    if (untoldNotes > 0) {
      all.add("and " + untoldNotes + " more");
    }
    return all;
  }

  private void watchOrder(double start, long rank) {
    if (!Double.isNaN(start)) {
      clockRestarts |= start == lastStart;
      leavesNameOrder |= rank < lastRank;
      lastStart = start;
      lastRank = rank;
    }
  }

  private void meet(PartCount part, String name, Piece piece) {
    if (!channels.containsKey(name)) {
      Channel channel =
          new Channel(piece.unit(), part.fileUnits().getOrDefault(name, ""), part.name());
      channel.error = first == null ? null : first.whyLacking(name);
      channels.put(name, channel);
    }
  }

  private void note(String note) {
    if (notes.size() < MOST_MESSAGES) {
      notes.add(note);
    } else {
      untoldNotes++;
    }
  }
}
