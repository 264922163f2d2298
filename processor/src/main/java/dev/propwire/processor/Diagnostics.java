package dev.propwire.processor;

import dev.propwire.processor.model.Problems;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;

/** Reports errors to the compiler, each once. */
final class Diagnostics {
  private final Messager messager;
  private final Set<Problems.Problem> reported = new HashSet<>();

  Diagnostics(Messager messager) {
    this.messager = messager;
  }

  void report(Problems problems) {
    problems.all().forEach(this::report);
  }

  void report(Problems.Problem problem) {
    if (reported.add(problem)) {
      messager.printMessage(
          Diagnostic.Kind.ERROR,
          "[" + problem.tag().label() + "] " + problem.message(),
          problem.origin());
    }
  }
}
