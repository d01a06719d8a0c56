package dev.rainflow.cli;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExportsTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Finds, in the sources of exported packages, what lacks Javadoc or names a hidden type. */
final class ApiFaults {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final String SPARK = "dev.rainflow.spark";

  final Set<String> undocumented = new TreeSet<>();
  final Set<String> leaks = new TreeSet<>();
  final Set<String> types = new TreeSet<>();

  private final Set<String> exported;
  private final JavacTask task;
  private final Elements elements;
  private final DocTrees trees;

  private ApiFaults(Set<String> exported, JavacTask task) {
    this.exported = exported;
    this.task = task;
    elements = task.getElements();
    trees = DocTrees.instance(task);
  }

  /** Takes source roots. One without a module-info.java exports all that is not internal. */
  static ApiFaults in(List<Path> roots) throws IOException {
    try (StandardJavaFileManager files =
        COMPILER.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      Map<String, Path> folders = new TreeMap<>();
      List<Path> sources = new ArrayList<>();
      for (Path root : roots) {
        exportsOf(root, files)
            .forEach(name -> folders.put(name, root.resolve(name.replace('.', '/'))));
      }
      for (Path folder : folders.values()) {
        try (Stream<Path> list = Files.list(folder)) {
          list.filter(ApiFaults::isSource).forEach(sources::add);
        }
      }
      JavacTask task = task(files, sources);

      ApiFaults faults = new ApiFaults(folders.keySet(), task);
      folders.keySet().forEach(faults::checkPackage);
      return faults;
    }
  }

  private static List<String> exportsOf(Path root, StandardJavaFileManager files)
      throws IOException {
    Path module = root.resolve("module-info.java");
    if (!Files.exists(module)) {
      try (Stream<Path> all = Files.walk(root)) {
        return all.filter(ApiFaults::isSource)
            .map(file -> root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."))
            .filter(name -> !name.matches(".*\\.internal(\\..*)?"))
            .distinct()
            .toList();
      }
    }
    CompilationUnitTree unit = task(files, List.of(module)).parse().iterator().next();
    return unit.getModule().getDirectives().stream()
        .flatMap(each ->
            each instanceof ExportsTree exports && exports.getModuleNames() == null
                ? Stream.of(exports.getPackageName().toString())
                : Stream.empty())
        .toList();
  }

  /** Errors are dropped, since Spark is not on this class path; the build reports real ones. */
  private static JavacTask task(StandardJavaFileManager files, List<Path> sources) {
    return (JavacTask)
        COMPILER.getTask(
            null,
            files,
            _ -> {},
            List.of("-proc:none"),
            null,
            files.getJavaFileObjectsFromPaths(sources));
  }

  private static boolean isSource(Path file) {
    return file.toString().endsWith(".java");
  }

  private void checkPackage(String name) {
    PackageElement found = elements.getPackageElement(name);
    if (!hasText(found)) {
      undocumented.add("package " + name);
    }
    found.getEnclosedElements().forEach(this::check);
  }

  private void check(Element element) {
    if (!isVisible(element)) {
      return;
    }
    String name =
        element instanceof TypeElement
            ? element.toString()
            : element.getEnclosingElement() + "#" + element;
    if (!hasText(element) && !isImplied(element) && !inherits(element)) {
      undocumented.add(name);
    }
    signatureOf(element).forEach(type -> checkType(type, name));
    if (element instanceof TypeElement type) {
      types.add(name);
      type.getRecordComponents().stream()
          .filter(component -> !hasParam(type, component))
          .forEach(component -> undocumented.add(name + " @param " + component.getSimpleName()));
      type.getEnclosedElements().stream()
          .filter(member -> member.getKind() != ElementKind.RECORD_COMPONENT)
          .forEach(this::check);
    }
  }

  private static boolean isVisible(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || element.getModifiers().contains(Modifier.PROTECTED);
  }

  private boolean hasText(Element element) {
    DocCommentTree comment = trees.getDocCommentTree(element);
    return comment != null && !comment.getFullBody().isEmpty();
  }

  private boolean hasParam(TypeElement type, Element component) {
    DocCommentTree comment = trees.getDocCommentTree(type);
    return comment != null
        && comment.getBlockTags().stream()
            .anyMatch(tag ->
                tag instanceof ParamTree param
                    && param.getName().getName().equals(component.getSimpleName())
                    && !param.getDescription().isEmpty());
  }

  /** What the compiler adds to a record or an enum. A class's default constructor is a fault. */
  private boolean isImplied(Element element) {
    ElementKind owner = element.getEnclosingElement().getKind();
    return element instanceof ExecutableElement
        && (owner == ElementKind.RECORD || owner == ElementKind.ENUM)
        && (trees.getTree(element) == null
            || elements.getOrigin(element) == Elements.Origin.MANDATED);
  }

  /** Only Object and our own types say enough; AutoCloseable does not say what is freed. */
  private boolean inherits(Element element) {
    return element instanceof ExecutableElement method
        && overrides(method, method.getEnclosingElement().asType());
  }

  private boolean overrides(ExecutableElement method, TypeMirror type) {
    for (TypeMirror parent : task.getTypes().directSupertypes(type)) {
      Element owner = task.getTypes().asElement(parent);
      boolean documents =
          owner.toString().equals("java.lang.Object") || exported.contains(packageOf(owner));
      if ((documents
              && ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
                  .anyMatch(each ->
                      elements.overrides(method, each, (TypeElement) method.getEnclosingElement())))
          || overrides(method, parent)) {
        return true;
      }
    }
    return false;
  }

  private static List<TypeMirror> signatureOf(Element element) {
    List<TypeMirror> all = new ArrayList<>();
    if (element instanceof Parameterizable generic) {
      generic.getTypeParameters().forEach(parameter -> all.addAll(parameter.getBounds()));
    }
    if (element instanceof TypeElement type) {
      all.add(type.getSuperclass());
      all.addAll(type.getInterfaces());
    } else if (element instanceof ExecutableElement method) {
      all.add(method.getReturnType());
      method.getParameters().forEach(parameter -> all.add(parameter.asType()));
      all.addAll(method.getThrownTypes());
    } else {
      all.add(element.asType());
    }
    return all;
  }

  private void checkType(TypeMirror type, String user) {
    if (type instanceof DeclaredType declared) {
      boolean sparksOwn = type.getKind() == TypeKind.ERROR && user.startsWith(SPARK);
      if (!sparksOwn && (type.getKind() == TypeKind.ERROR || !isExported(declared.asElement()))) {
        leaks.add(user + " names " + declared.asElement());
      }
      declared.getTypeArguments().forEach(argument -> checkType(argument, user));
    } else if (type instanceof ArrayType array) {
      checkType(array.getComponentType(), user);
    } else if (type instanceof WildcardType wildcard) {
      checkType(wildcard.getExtendsBound(), user);
      checkType(wildcard.getSuperBound(), user);
    }
  }

  private boolean isExported(Element type) {
    if (type instanceof PackageElement) {
      return packageOf(type).startsWith("java.") || exported.contains(packageOf(type));
    }
    return isVisible(type) && isExported(type.getEnclosingElement());
  }

  private String packageOf(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }
}
