package dev.rainflow.io.internal.mdf;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the TX element out of a comment. Starting an XML parser would cost more than the file. */
final class XmlText {
  private static final Pattern TX =
      Pattern.compile("(?s)<TX[^<>]*+(?<!/)>((?:[^<]++|<!\\[CDATA\\[.*?(?:]]>|$))*+)");
  private static final Pattern ESCAPE =
      Pattern.compile(
          "(?s)<!\\[CDATA\\[(.*?)(?:]]>|$)|&(lt|gt|amp|quot|apos|#x0*\\p{XDigit}{1,5}|#\\d{1,6});");

  private XmlText() {}

  static String of(String xml) {
    Matcher element = TX.matcher(xml);
    return element.find()
        ? ESCAPE
            .matcher(element.group(1))
            .replaceAll(escape -> Matcher.quoteReplacement(plain(escape)))
            .strip()
        : "";
  }

  private static String plain(MatchResult escape) {
    return switch (escape.group(2)) {
      case null -> escape.group(1);
      case "lt" -> "<";
      case "gt" -> ">";
      case "amp" -> "&";
      case "quot" -> "\"";
      case "apos" -> "'";
      case String code when code.startsWith("#x") ->
          Character.toString(Integer.parseInt(code.substring(2), 16));
      case String code -> Character.toString(Integer.parseInt(code.substring(1)));
    };
  }
}
