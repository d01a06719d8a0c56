package dev.rainflow.io.internal.numpy;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Unreadable;
import java.util.ArrayList;
import java.util.List;

/** Flattens a type, with any nested fields and arrays in it, into named scalars. */
final class RecordType {
  static final int MAX_BYTES = 1 << 20;

  private static final int MAX_NAME_LENGTH = 1000;

  record Leaf(String name, int offset, Scalar type) {}

  private final ArrayBytes owner;
  private final List<Leaf> leaves = new ArrayList<>();
  private int visits;
  private int bytes;

  RecordType(String name, Object descr, ArrayBytes owner) throws RecordingException, Unreadable {
    this.owner = owner;
    add(name, descr);
  }

  /** Returns the name of one of several like columns, from 1; nameless ones stay so. */
  static String numbered(String name, long number) {
    return name.isEmpty() ? "" : name + ":" + number;
  }

  List<Leaf> leaves() {
    return leaves;
  }

  int bytes() {
    return bytes;
  }

  private void add(String name, Object descr) throws RecordingException, Unreadable {
    if (++visits > 2 * Limits.CHANNELS || name.length() > MAX_NAME_LENGTH) {
      throw new Unreadable(
          "is beyond the limit of "
              + Limits.CHANNELS
              + " fields, or of "
              + MAX_NAME_LENGTH
              + " characters in a name");
    }
    if (descr instanceof List<?> fields) {
      for (Object field : fields) {
        addField(name, field);
      }
    } else if (descr instanceof String code) {
      Scalar type = Scalar.of(code);
      leaves.add(new Leaf(name, bytes, type));
      grow(type.bytes());
    } else {
      throw corrupt();
    }
  }

  /** A field is its name, or its title and name, then its type, and perhaps a shape. */
  private void addField(String parent, Object field) throws RecordingException, Unreadable {
    if (!(field instanceof List<?> parts) || parts.size() < 2) {
      throw corrupt();
    }
    Object label =
        parts.get(0) instanceof List<?> titled && titled.size() == 2 ? titled.get(1) : parts.get(0);
    if (!(label instanceof String own)) {
      throw corrupt();
    }
    if (own.isEmpty() && parts.get(1) instanceof String code && Scalar.of(code).kind() == 'V') {
      visits++;
      grow(Scalar.of(code).bytes());
      return;
    }
    String name = parent.isEmpty() ? own.strip() : parent + "." + own.strip();
    long count = parts.size() > 2 ? count(parts.get(2)) : 1;
    visits++;
    for (long number = 1; number <= count; number++) {
      add(count == 1 ? name : numbered(name, number), parts.get(1));
    }
  }

  private long count(Object shape) throws RecordingException {
    long count = 1;
    for (long length :
        NpyHeader.lengths(shape instanceof List<?> axes ? axes : List.of(shape), owner)) {
      count = Math.min(count * length, MAX_BYTES);
    }
    return count;
  }

  private void grow(int more) throws Unreadable {
    if (more > MAX_BYTES - bytes) {
      throw new Unreadable("has records beyond the limit of " + MAX_BYTES + " bytes");
    }
    bytes += more;
  }

  private RecordingException corrupt() {
    return owner.error("the header is corrupt: descr is neither a type nor a list of fields");
  }
}
