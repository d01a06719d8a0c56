package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.Decoding;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.Unreadable;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The object list, which carries over from segment to segment, and the parser that updates it. */
final class ObjectList {
  private static final int NO_DATA = -1;
  private static final int SAME_INDEX = 0;
  private static final int MAX_PATH_BYTES = 1 << 16;

  private final TdmsObjects catalogue;
  private final boolean fromFileStart;
  private final Map<TdmsObject, RawDataIndex> lastIndexes = new HashMap<>();
  private Map<TdmsObject, Long> places = new HashMap<>();

  /** Only the listed objects that have values, so that many without cost nothing per segment. */
  private final TreeMap<Long, TdmsObject> withValues = new TreeMap<>();

  private long nextPlace;

  ObjectList(TdmsObjects catalogue, boolean fromFileStart) {
    this.catalogue = catalogue;
    this.fromFileStart = fromFileStart;
  }

  /** Leaves out the indexes that are not in use, or many walks would each hold all of them. */
  ObjectList copy() {
    ObjectList copy = new ObjectList(catalogue, false);
    for (TdmsObject node : withValues.values()) {
      copy.lastIndexes.put(node, lastIndexes.getOrDefault(node, RawDataIndex.NONE));
    }
    copy.places.putAll(places);
    copy.withValues.putAll(withValues);
    copy.nextPlace = nextPlace;
    return copy;
  }

  ChunkLayout chunk(boolean interleaved, ByteOrder order) throws Unreadable {
    List<TdmsObject> nodes = new ArrayList<>(withValues.values());
    List<RawDataIndex> indexes = new ArrayList<>(nodes.size());
    for (TdmsObject node : nodes) {
      indexes.add(lastIndexes.getOrDefault(node, RawDataIndex.NONE));
    }
    return new ChunkLayout(nodes, indexes, interleaved, order);
  }

  /** Returns false if the segment refers to an index from before the start of this walk. */
  boolean update(ByteBuffer in, boolean newList, boolean keepProperties) throws Unreadable {
    if (newList) {
      places = new HashMap<>();
      withValues.clear();
    }
    for (long left = Integer.toUnsignedLong(in.getInt()); left > 0; left--) {
      TdmsObject node = catalogue.node(name(in));
      int header = in.getInt();
      RawDataIndex index =
          switch (header) {
            case NO_DATA -> RawDataIndex.NONE;
            case SAME_INDEX -> lastIndexes.get(node);
            default -> RawDataIndex.read(header, in);
          };
      if (index == null) {
        if (fromFileStart) {
          throw new Unreadable(label(node) + " refers to its earlier index, but has none");
        }
        return false;
      }
      if (header != NO_DATA) {
        lastIndexes.put(node, index);
      } else if (fromFileStart) {
        lastIndexes.putIfAbsent(node, index);
      }
      list(node, index.values() > 0, newList);
      readProperties(in, node, keepProperties);
    }
    return true;
  }

  private void list(TdmsObject node, boolean hasValues, boolean newList) throws Unreadable {
    if (hasValues && !node.isChannel()) {
      throw new Unreadable(label(node) + " has values, but is no channel");
    }
    Long place = places.get(node);
    if (place != null && newList) {
      if (!hasValues) {
        return;
      }
      if (withValues.containsKey(place)) {
        throw new Unreadable(label(node) + " is listed twice with values");
      }
    }
    if (place == null || newList) {
      place = nextPlace++;
      places.put(node, place);
    }
    if (hasValues) {
      withValues.put(place, node);
    } else {
      withValues.remove(place);
    }
  }

  private void readProperties(ByteBuffer in, TdmsObject node, boolean keep) throws Unreadable {
    for (long left = Integer.toUnsignedLong(in.getInt()); left > 0; left--) {
      String name = "";
      if (keep) {
        name = name(in);
      } else {
        skip(in, in.getInt());
      }
      ValueType type = ValueType.of(in.getInt());
      int length = type == ValueType.TEXT ? in.getInt() : type.bytes;
      int at = skip(in, length);
      if (keep && TdmsObjects.keeps(name)) {
        if (type.number != null) {
          catalogue.set(node, name, type.number.get(in, at));
        } else if (type == ValueType.STAMP) {
          catalogue.set(node, name, LabviewTime.at(in, at));
        } else if (type == ValueType.TEXT) {
          catalogue.set(node, name, Names.field(in, at, length));
        }
      }
    }
  }

  private static String name(ByteBuffer in) throws Unreadable {
    int length = in.getInt();
    int at = skip(in, length);
    if (length > MAX_PATH_BYTES) {
      throw new Unreadable("a name takes " + length + " bytes; the limit is " + MAX_PATH_BYTES);
    }
    return Decoding.decode(in.array(), in.arrayOffset() + at, length);
  }

  /** Returns the position before the skip. */
  static int skip(ByteBuffer in, int length) {
    if (length < 0 || length > in.remaining()) {
      throw new BufferUnderflowException();
    }
    int at = in.position();
    in.position(at + length);
    return at;
  }

  private static String label(TdmsObject node) {
    return "object '" + String.join("/", node.path) + "'";
  }
}
