package dev.rainflow.embedding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rainflow.Rainflow;
import dev.rainflow.testing.ChildJvm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Packs compiled classes as users' builds do. */
final class Jar {
  private final Map<String, byte[]> entries = new TreeMap<>();
  private final Manifest manifest = new Manifest();

  Jar() {
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
  }

  Jar core() throws IOException {
    return add(ChildJvm.sourceOf(Rainflow.class), _ -> true);
  }

  /** Adds a class with its nested ones. */
  Jar with(Class<?> type) throws IOException {
    String stem = type.getName().replace('.', '/');
    return add(
        ChildJvm.sourceOf(type),
        name -> name.startsWith(stem + ".") || name.startsWith(stem + "$"));
  }

  Jar with(String name, Path file) throws IOException {
    entries.put(name, Files.readAllBytes(file));
    return this;
  }

  Jar without(String ending) {
    entries.keySet().removeIf(name -> name.endsWith(ending));
    return this;
  }

  Jar runnable(String mainClass) {
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, mainClass);
    manifest.getMainAttributes().putValue("Enable-Native-Access", "ALL-UNNAMED");
    return without("module-info.class");
  }

  /** Shades the entries. With a name of the same length, class files need no other change. */
  Jar relocatedToAppShadowed() {
    Map<String, byte[]> before = Map.copyOf(entries);
    entries.clear();
    before.forEach((name, bytes) ->
        entries.put(
            relocated(name),
            name.endsWith(".class")
                ? relocated(new String(bytes, ISO_8859_1)).getBytes(ISO_8859_1)
                : bytes));
    return this;
  }

  static String relocated(String text) {
    return text.replace("dev/rainflow", "app/shadowed").replace("dev.rainflow", "app.shadowed");
  }

  Path write(Path file) throws IOException {
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return file;
  }

  private Jar add(Path classes, Predicate<String> wanted) throws IOException {
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = classes.relativize(file).toString().replace(File.separatorChar, '/');
        if (wanted.test(name)) {
          with(name, file);
        }
      }
    }
    return this;
  }
}
