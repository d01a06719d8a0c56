package dev.rainflow.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.rainflow.cli.output.CellText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;

/** JSON, gzipped and in Base64: small, unpacked only when shown, and unable to end its element. */
final class PackedJson {
  private static final JsonFactory FACTORY = new JsonFactory();

  private PackedJson() {}

  /** Takes maps, lists, arrays of doubles, numbers, truths and text. What is not finite is null. */
  static String of(Object data) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (JsonGenerator json =
        FACTORY.createGenerator(new GZIPOutputStream(Base64.getEncoder().wrap(packed)))) {
      write(data, json);
    }
    return packed.toString(StandardCharsets.US_ASCII);
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    switch (value) {
      case Map<?, ?> map -> {
        json.writeStartObject();
        // Sorted, so that the same results give the same page.
        for (Map.Entry<Object, Object> field : new TreeMap<Object, Object>(map).entrySet()) {
          json.writeFieldName(field.getKey().toString());
          write(field.getValue(), json);
        }
        json.writeEndObject();
      }
      case List<?> list -> {
        json.writeStartArray();
        for (Object item : list) {
          write(item, json);
        }
        json.writeEndArray();
      }
      case double[] numbers -> {
        json.writeStartArray();
        for (double number : numbers) {
          write(number, json);
        }
        json.writeEndArray();
      }
      case Number number ->
          json.writeNumber(
              Double.isFinite(number.doubleValue())
                  ? CellText.exact(number.doubleValue())
                  : "null");
      case Boolean truth -> json.writeBoolean(truth);
      default -> json.writeString(CellText.visible(value.toString()));
    }
  }
}
