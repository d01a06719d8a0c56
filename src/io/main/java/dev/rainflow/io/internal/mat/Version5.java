package dev.rainflow.io.internal.mat;

import dev.rainflow.io.internal.binary.ByteSource;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.MatlabType;

/**
 * Walks the variables of a version 5 file, and notes where their values lie. MFL's reader is not
 * used, since it holds every variable whole and makes the JDK warn of sun.misc.Unsafe.
 */
final class Version5 {
  private static final int COMPLEX = 0x800;

  private final Variables variables;

  private Version5(Variables variables) {
    this.variables = variables;
  }

  static Contents read(Source source, Variables variables, Remarks remarks) throws IOException {
    BinaryFile file = source.binary();
    ByteOrder order =
        source.hasSignature(MatFormat.HEADER_BYTES - 2, "IM")
            ? ByteOrder.LITTLE_ENDIAN
            : ByteOrder.BIG_ENDIAN;
    InflatedVariables inflated = new InflatedVariables(file, order);
    return Contents.of(
        inflated,
        () -> {
          Version5 walk = new Version5(variables);
          int whole = 0;
          for (long at = MatFormat.HEADER_BYTES; at < file.size(); whole++) {
            ByteBuffer tag =
                file.read(at, Math.min(Elements.TAG_BYTES, file.size() - at), "a tag").order(order);
            long size =
                Elements.TAG_BYTES
                    + (tag.remaining() < Elements.TAG_BYTES
                        ? 0
                        : Integer.toUnsignedLong(tag.getInt(4)));
            if (size > file.size() - at) {
              String where = "at byte " + file.size() + ", inside variable " + (whole + 1);
              if (whole == 0) {
                throw source.error("the file is cut off " + where + "; copy or save it again");
              }
              remarks.truncated(where, "the variables before it");
              break;
            }
            long start = at;
            LibraryCalls.guard(
                source.name(),
                "byte " + start + ", variable " + (whole + 1),
                () -> {
                  walk.variable(
                      tag.getInt(0) == Mat5Type.Compressed.id()
                          ? inflated.add(start + Elements.TAG_BYTES, size - Elements.TAG_BYTES)
                          : new Elements(ByteSource.of(file), order, start, start + size));
                  return start;
                });
            at += size;
          }
          return variables.tables();
        });
  }

  private void variable(Elements elements) throws IOException {
    array(elements.nextArray(), null, 0);
  }

  /** The name is null for a variable, which brings its own. */
  private void array(Elements parts, @Nullable ArrayName given, int depth) throws IOException {
    if (!parts.hasNext()) {
      return;
    }
    int flags = parts.nextSmall().getInt();
    MatlabType type = MatlabType.fromId(flags & 0xff);
    long[] dimensions = type == MatlabType.Opaque ? new long[0] : parts.nextDimensions();
    String own = parts.nextText();
    ArrayName name = given != null ? given : ArrayName.of(own);
    if (name.text().isEmpty()) {
      // The insides of all objects, such as tables, follow the variables as a nameless one.
      return;
    }
    variables.checkDepth(name, depth);
    switch (type) {
      case Character, Function -> {}
      case Cell -> {
        for (long i = 0, cells = count(dimensions); i < cells; i++) {
          array(parts.nextArray(), name.cell(i), depth + 1);
        }
      }
      case Structure -> struct(parts, name, count(dimensions), depth);
      case Sparse -> variables.addOther(name, "a sparse matrix");
      case Object, Opaque -> {
        String first = parts.nextText();
        variables.addOther(
            name, "an object of class " + (type == MatlabType.Opaque ? parts.nextText() : first));
      }
      default -> {
        if ((flags & COMPLEX) != 0) {
          variables.addComplex(name, dimensions);
        } else {
          variables.addNumbers(
              name,
              dimensions,
              (rows, columns) -> parts.nextGrid(dimensions[columns], dimensions[rows]));
        }
      }
    }
  }

  private void struct(Elements parts, ArrayName name, long structs, int depth) throws IOException {
    int width = parts.nextSmall().getInt();
    ByteBuffer names = parts.nextSmall();
    List<String> fields = new ArrayList<>();
    if (names.hasRemaining() && (width < 1 || names.remaining() % width != 0)) {
      throw new IOException("the names of a struct's fields do not fit their width");
    }
    for (int at = 0; at < names.remaining(); at += width) {
      fields.add(Names.field(names, at, width));
    }
    for (long i = 0; i < structs && !fields.isEmpty(); i++) {
      for (String field : fields) {
        array(parts.nextArray(), name.field(field, i, structs), depth + 1);
      }
    }
  }

  private static long count(long[] dimensions) {
    return Arrays.stream(dimensions).reduce(1, Math::multiplyExact);
  }
}
