package dev.rainflow.embedding.probes;

import java.lang.management.ManagementFactory;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;

/** Asks the JVM how many bytes all arenas hold. */
public final class NativeBytes {
  public static final String OPTION = "-XX:NativeMemoryTracking=summary";

  private NativeBytes() {}

  static long now() throws JMException {
    Object summary =
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "vmNativeMemory",
                new Object[] {new String[] {"summary", "scale=b"}},
                new String[] {String[].class.getName()});
    Matcher other = Pattern.compile("Other \\(reserved=(\\d+)").matcher(summary.toString());
    if (!other.find()) {
      throw new IllegalStateException("no arenas in " + summary);
    }
    return Long.parseLong(other.group(1));
  }
}
