package dev.propwire.processor;

import dev.propwire.processor.model.Problems;
import dev.propwire.processor.read.Suppressions;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;

/** Reports errors, and the warnings that are not suppressed, to the compiler, each once. */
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
    boolean isWarning = problem.tag().isWarning();
    if (isWarning && Suppressions.cover(problem.origin(), problem.tag())) {
      return;
    }
    if (reported.add(problem)) {
      messager.printMessage(
          isWarning ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR,
          "[" + problem.tag().label() + "] " + problem.message(),
          problem.origin());
    }
  }
}
