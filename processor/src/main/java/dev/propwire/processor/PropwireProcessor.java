package dev.propwire.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import dev.propwire.processor.emit.Emitters;
import dev.propwire.processor.model.Problems;
import dev.propwire.processor.model.Tag;
import dev.propwire.processor.model.TypeModel;
import dev.propwire.processor.read.CompactFiles;
import dev.propwire.processor.read.ModelReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Generates serializers, property interfaces and meta-classes.
 *
 * <p>A type waits for a later round while something that it needs is unresolved. Errors wait for
 * the last round: an early one would end processing, and hide the errors of the types that wait. So
 * do warnings, which {@code -Werror} turns into errors.
 */
@AutoService(Processor.class)
public final class PropwireProcessor extends AbstractProcessor {
  // Elements do not outlive their round, so these hold qualified names.
  private final Set<String> compiled = new HashSet<>();
  private final Set<String> waiting = new LinkedHashSet<>();
  private final Set<String> failed = new LinkedHashSet<>();
  private final Set<String> warned = new LinkedHashSet<>();
  private final Map<String, String> modules = new HashMap<>();
  private final Map<String, Boolean> hidesJavaLang = new HashMap<>();
  private final Map<String, String> unwritten = new LinkedHashMap<>();
  private boolean firstRound = true;

  // No name finds an implicit class again, so these keep their elements, to place the message.
  private final List<Problems.Problem> compactFiles = new ArrayList<>();

  /** Called by the compiler. */
  public PropwireProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.propwire.annotations.*", "dev.propwire.internal.codec.*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings(
      "DoNotClaimAnnotations") // Unclaimed, they would fail a build with -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    List<TypeElement> types = new ArrayList<>(waiting.stream().map(this::find).toList());
    waiting.clear();
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      if (CompactFiles.isImplicit(processingEnv.getElementUtils(), root)) {
        refuseCompactFile(root);
      } else {
        compiled.add(root.getQualifiedName().toString());
        collect(root, types);
      }
    }
    ModelReader reader = new ModelReader(processingEnv, compiled);
    Diagnostics diagnostics = new Diagnostics(processingEnv.getMessager());
    List<Reading> readings = types.stream().map(type -> Reading.of(type, reader)).toList();
    if (round.processingOver()) {
      compactFiles.forEach(diagnostics::report);
      failed.forEach(name -> diagnostics.report(Reading.of(find(name), reader).problems()));
      warned.forEach(name -> diagnostics.report(Reading.of(find(name), reader).problems()));
      readings.forEach(reading -> diagnostics.report(reading.problems()));
    } else {
      // Lombok adds its members in the first round, perhaps after us, and then forces another.
      waiting.addAll(
          spread(
              readings,
              Set.of(),
              reading ->
                  reading.problems().has(Tag.UNRESOLVED_TYPE)
                      || (firstRound && ModelReader.usesLombok(reading.type()))));
    }
    List<Reading> ready =
        readings.stream().filter(reading -> !waiting.contains(reading.name())).toList();
    failed.addAll(spread(ready, failed, reading -> reading.problems().hasErrors()));
    for (Reading reading : ready) {
      if (!reading.problems().isEmpty() && !reading.problems().hasErrors()) {
        warned.add(reading.name());
      }
      if (!(round.processingOver() && failed.contains(reading.name()))) {
        generate(reading);
      }
    }
    if (round.processingOver()) {
      unwritten.forEach(
          (name, message) ->
              diagnostics.report(new Problems.Problem(Tag.CANNOT_GENERATE, find(name), message)));
    }
    firstRound = false;
    return true;
  }

  private void collect(TypeElement type, List<TypeElement> types) {
    if (ModelReader.isOurs(type)) {
      types.add(type);
      Element module = processingEnv.getElementUtils().getModuleOf(type);
      if (module instanceof javax.lang.model.element.ModuleElement named && !named.isUnnamed()) {
        modules.put(type.getQualifiedName().toString(), named.getQualifiedName().toString());
      }
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(nested -> collect(nested, types));
  }

  private void refuseCompactFile(TypeElement root) {
    List<TypeElement> types = new ArrayList<>();
    collect(root, types);
    if (!types.isEmpty()) {
      compactFiles.add(CompactFiles.refuse(root));
    }
    for (TypeElement type : types) {
      writePlaceholders(type, CompactFiles.nameAsMeant(type));
      unwritten.remove(type.getQualifiedName().toString()); // The file has its one error.
    }
  }

  private TypeElement find(String name) {
    return Objects.requireNonNull(processingEnv.getElementUtils().getTypeElement(name), name);
  }

  /**
   * Returns the types that pass the test, with all that depend on those or on one in {@code known}.
   */
  private static Set<String> spread(
      List<Reading> readings, Set<String> known, Predicate<Reading> test) {
    Set<String> found = new LinkedHashSet<>(known);
    readings.stream().filter(test).forEach(reading -> found.add(reading.name()));
    if (found.isEmpty()) {
      return found;
    }
    Map<String, List<String>> dependents = new HashMap<>();
    for (Reading reading : readings) {
      reading
          .dependencies()
          .forEach(
              name ->
                  dependents
                      .computeIfAbsent(name, unused -> new ArrayList<>())
                      .add(reading.name()));
    }
    Deque<String> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      dependents.getOrDefault(pending.remove(), List.of()).stream()
          .filter(found::add)
          .forEach(pending::add);
    }
    return found;
  }

  private void generate(Reading reading) {
    TypeModel model = reading.model();
    ClassName name = ClassName.get(reading.type());
    try {
      if (failed.contains(reading.name())) {
        writePlaceholders(reading.type(), name);
      } else if (model != null) {
        emittersFor(name).emit(model).forEach(source -> write(source, reading.type()));
      }
    } catch (RuntimeException e) {
      unwritten.putIfAbsent(reading.name(), Reading.crashed(reading.type(), e));
    }
  }

  private void writePlaceholders(TypeElement type, ClassName name) {
    emittersFor(name)
        .emitPlaceholders(
            name, type.getTypeParameters().size(), ModelReader.namesInterface(type, name))
        .forEach(source -> write(source, type));
  }

  private Emitters emittersFor(ClassName name) {
    return new Emitters(hidesJavaLang.computeIfAbsent(name.packageName(), this::hidesJavaLang));
  }

  private boolean hidesJavaLang(String packageName) {
    return Emitters.JAVA_LANG.stream()
        .anyMatch(
            name ->
                processingEnv
                        .getElementUtils()
                        .getTypeElement(ClassName.get(packageName, name).canonicalName())
                    != null);
  }

  private void write(Emitters.Source source, TypeElement origin) {
    String module = modules.get(origin.getQualifiedName().toString());
    String name =
        (module != null && new HashSet<>(modules.values()).size() > 1 ? module + "/" : "")
            + source.name().canonicalName();
    try (Writer writer = processingEnv.getFiler().createSourceFile(name, origin).openWriter()) {
      writer.write(source.text());
    } catch (IOException e) {
      unwritten.putIfAbsent(
          origin.getQualifiedName().toString(),
          source.name().simpleName()
              + " cannot be written ("
              + e.getMessage()
              + "). If you have a class of that name, rename it; if it is an old generated file, keep it out of the sources.");
    }
  }
}
