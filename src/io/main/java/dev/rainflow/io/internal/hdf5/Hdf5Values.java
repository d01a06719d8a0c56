package dev.rainflow.io.internal.hdf5;

import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.NumberType;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.Reference;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads types, attributes and small datasets. Calls belong in {@link Hdf5File#guard}. */
public final class Hdf5Values {
  private static final int SMALL_BYTES = 64 << 20;

  private Hdf5Values() {}

  /** Returns null unless the type is an ordinary integer or IEEE float. */
  public static Coding.@Nullable Plain coding(DataType type) {
    int size = type.getSize();
    if (type instanceof FixedPoint fixed && fixed.getBitPrecision() == 8 * size) {
      return plain(NumberType.of(false, fixed.isSigned(), size), fixed.getByteOrder());
    }
    return type instanceof FloatingPoint real
            && real.getMantissaSize() == (size == 2 ? 10 : size == 4 ? 23 : 52)
        ? plain(NumberType.of(true, true, size), real.getByteOrder())
        : null;
  }

  private static Coding.@Nullable Plain plain(@Nullable NumberType type, ByteOrder order) {
    return type == null ? null : new Coding.Plain(type, order);
  }

  /** Finds an attribute by its name in any letter case. */
  public static @Nullable Attribute attribute(Node node, String name) {
    return inAnyCase(node.getAttributes(), name);
  }

  /** Finds a child by its name in any letter case. */
  public static @Nullable Node child(Group group, String name) {
    return inAnyCase(group.getChildren(), name);
  }

  private static <T> @Nullable T inAnyCase(Map<String, T> named, String name) {
    String key = named.keySet().stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
    return named.getOrDefault(name, named.get(key));
  }

  /** Returns an attribute that is one string, or else an empty string. */
  public static String text(Node node, String name) {
    Attribute attribute = attribute(node, name);
    if (attribute == null || attribute.isEmpty() || attribute.getSize() != 1) {
      return "";
    }
    DataType type = attribute.getDataType();
    if (type instanceof StringData) {
      return Names.field(attribute.getBuffer().slice(0, type.getSize()), 0, type.getSize());
    }
    if (!isVariableText(type)) {
      return "";
    }
    Object value = attribute.getData();
    while (value instanceof Object[] array) {
      value = array[0];
    }
    return String.valueOf(value).strip();
  }

  /** Returns an attribute that must be one number if it is there. */
  public static double number(Node node, String name, double absent) throws IOException {
    Attribute attribute = attribute(node, name);
    if (attribute == null) {
      return absent;
    }
    Coding.Plain coding = coding(attribute.getDataType());
    if (coding == null || attribute.isEmpty() || attribute.getSize() != 1) {
      throw new IOException("the attribute " + name + " is not one number");
    }
    return coding.type().get(attribute.getBuffer().duplicate().order(coding.order()), 0);
  }

  /** Returns the strings of a dataset, without outer blanks. */
  public static List<String> strings(Dataset dataset) throws IOException {
    requireSmall(dataset);
    DataType type = dataset.getDataType();
    List<String> strings = new ArrayList<>();
    if (type instanceof StringData) {
      ByteBuffer bytes = ((DatasetBase) dataset).getDataBuffer().slice();
      for (int i = 0; i < dataset.getSize(); i++) {
        strings.add(Names.field(bytes, i * type.getSize(), type.getSize()));
      }
    } else if (isVariableText(type)) {
      for (Object value : (Object[]) dataset.getDataFlat()) {
        strings.add(String.valueOf(value).strip());
      }
    } else {
      throw new IOException("it holds no text");
    }
    return strings;
  }

  /** Returns the addresses in a dataset of references, in the order of storage. */
  public static long[] references(Dataset dataset) throws IOException {
    requireSmall(dataset);
    if (dataset.getDataType() instanceof Reference
        && dataset.getDataFlat() instanceof long[] addresses) {
      return addresses;
    }
    throw new IOException("it holds no references");
  }

  private static boolean isVariableText(DataType type) {
    return type instanceof VariableLength variable && variable.isVariableLengthString();
  }

  private static void requireSmall(Dataset dataset) throws IOException {
    long count = dataset.getSize();
    int size = dataset.getDataType().getSize();
    if (size < 1 || count < 0 || count > SMALL_BYTES / Math.max(8, size)) {
      throw new IOException(
          "a list of " + count + " entries of " + size + " bytes; the limit is 64 MiB");
    }
  }
}
