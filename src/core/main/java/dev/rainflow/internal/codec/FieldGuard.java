package dev.rainflow.internal.codec;

import java.util.AbstractCollection;
import java.util.Iterator;

/**
 * The one field that is not transient in a class with stored bytes. Kryo ignores Serializable and
 * writes private fields, which are no format. It reads a collection through its methods, so these
 * stop it at the first write, and not at the restore.
 */
public final class FieldGuard extends AbstractCollection<Object> {
  private final String name;

  public FieldGuard(Class<?> guarded) {
    name = guarded.getSimpleName();
  }

  @Override
  public int size() {
    throw refusal();
  }

  @Override
  public Iterator<Object> iterator() {
    throw refusal();
  }

  @Override
  public String toString() {
    return "FieldGuard[" + name + "]";
  }

  private UnsupportedOperationException refusal() {
    return new UnsupportedOperationException(
        ("a " + name + " cannot be written field by field; register a serializer that calls its")
            + " toBytes() and fromBytes(), or Kryo's JavaSerializer");
  }
}
