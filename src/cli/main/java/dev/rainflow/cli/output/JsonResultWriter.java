package dev.rainflow.cli.output;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array with one object per row, each on a line of its own. Infinity is the string "inf". */
final class JsonResultWriter extends ResultWriter {
  private final JsonGenerator json;

  JsonResultWriter(List<String> columns, Writer out) throws IOException {
    super(columns);
    json =
        new JsonFactoryBuilder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .rootValueSeparator(",\n")
            .build()
            .createGenerator(out);
  }

  @Override
  void write(@Nullable Object[] cells) throws IOException {
    if (!hasRows()) {
      json.writeRaw("[\n");
    }
    json.writeStartObject();
    for (int i = 0; i < cells.length; i++) {
      json.writeFieldName(columns.get(i));
      switch (cells[i]) {
        case null -> json.writeNull();
        case Share share -> writeNumber(share.value());
        case Double number -> writeNumber(number);
        case Long number -> json.writeNumber(number);
        case Object text -> json.writeString(text.toString());
      }
    }
    json.writeEndObject();
  }

  @Override
  void end() throws IOException {
    json.writeRaw(hasRows() ? "\n]\n" : "[]\n");
    json.flush();
  }

  private void writeNumber(double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(CellText.exact(value));
    } else {
      json.writeString(CellText.exact(value));
    }
  }
}
