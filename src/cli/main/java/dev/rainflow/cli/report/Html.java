package dev.rainflow.cli.report;

import dev.rainflow.cli.output.CellText;
import java.util.Collection;

/** Builds markup. All that comes from a user goes through {@link #text}. */
final class Html {
  private final StringBuilder markup = new StringBuilder();

  /** Adds markup that is written in the code. */
  Html raw(String trusted) {
    markup.append(trusted);
    return this;
  }

  /** Adds text, in an element or in a quoted attribute. */
  Html text(String text) {
    return raw(
        CellText.visible(text)
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
  }

  Html element(String tag, String text) {
    return raw("<" + tag + ">").text(text).raw("</" + tag + ">");
  }

  /** Adds a list, unless it is empty. */
  Html list(String style, Collection<String> items) {
    if (!items.isEmpty()) {
      raw("<ul class=\"" + style + "\">");
      items.forEach(item -> element("li", item));
      raw("</ul>\n");
    }
    return this;
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
