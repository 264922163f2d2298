package dev.propwire.bench;

import dev.propwire.bench.Row.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The command line of {@link Report}. */
final class Settings {
  static final String USAGE =
      """
      Usage: java -jar benchmarks.jar [SUITE...] [OPTION...]
        SUITE               %s (default: all)
        --documents A,B     %s
        --operations A,B    %s
        --contenders A,B    %s
        --rounds N          forks per contender and row (default: 1)
        --warmup MS         warm-up time per fork (default: 3000)
        --time MS           measured time per fork (default: 1000)
        --gc                also report the bytes allocated per operation
        --jvm PATH          the java command of the forks (default: this one)
        --jvm-arg ARG       an argument for the forks; repeat it for more
        --verbose           show the output of JMH and the forks
        --help              show this text
      """
          .formatted(
              names(Suite.values(), Settings::nameOf),
              names(Document.values(), Settings::nameOf),
              names(Operation.values(), Settings::nameOf),
              names(Entrant.values(), entrant -> entrant.label));

  final Set<Suite> suites = new LinkedHashSet<>();
  final List<String> jvmArgs =
      new ArrayList<>(List.of("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"));
  List<Document> documents = List.of(Document.values());
  int rounds = 1;
  int warmupMillis = 3000;
  int timeMillis = 1000;

  boolean gc;
  boolean verbose;
  boolean help;
  @Nullable String jvm;
  List<Operation> operations = List.of(Operation.values());
  private List<Entrant> entrants = List.of(Entrant.values());

  /** Throws {@link IllegalArgumentException}, with a message for the user, on a bad argument. */
  Settings(String... args) {
    Iterator<String> rest = List.of(args).iterator();
    while (rest.hasNext()) {
      String arg = rest.next();
      switch (arg) {
        case "--documents" ->
            documents = select(value(arg, rest), Document.values(), Settings::nameOf);
        case "--operations" ->
            operations = select(value(arg, rest), Operation.values(), Settings::nameOf);
        case "--contenders" ->
            entrants = select(value(arg, rest), Entrant.values(), entrant -> entrant.label);
        case "--rounds" -> rounds = positive(arg, rest);
        case "--warmup" -> warmupMillis = positive(arg, rest);
        case "--time" -> timeMillis = positive(arg, rest);
        case "--jvm" -> jvm = value(arg, rest);
        case "--jvm-arg" -> jvmArgs.add(value(arg, rest));

        case "--gc" -> gc = true;
        case "--verbose" -> verbose = true;
        case "--help" -> help = true;
        default -> {
          if (arg.startsWith("-")) {
            throw new IllegalArgumentException(arg + " is not an option. Try --help.");
          }
          suites.addAll(select(arg, Suite.values(), Settings::nameOf));
        }
      }
    }
    if (suites.isEmpty()) {
      suites.addAll(List.of(Suite.values()));
    }
    suites.removeIf(suite -> entrants(suite).isEmpty());
    if (suites.isEmpty()) {
      throw new IllegalArgumentException("None of those contenders is in those suites.");
    }
  }

  List<Entrant> entrants(Suite suite) {
    return entrants.stream().filter(entrant -> entrant.suite == suite).toList();
  }

  static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String value(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new IllegalArgumentException(option + " needs a value.");
    }
    return rest.next();
  }

  private static int positive(String option, Iterator<String> rest) {
    String text = value(option, rest);
    if (!text.matches("[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException(option + " needs a positive integer, not " + text + ".");
    }
    return Integer.parseInt(text);
  }

  private static <T> List<T> select(String list, T[] choices, Function<T, String> namer) {
    List<String> wanted = List.of(list.split(",", -1));
    for (String name : wanted) {
      if (Arrays.stream(choices).map(namer).noneMatch(name::equals)) {
        throw new IllegalArgumentException(
            "\"" + name + "\" is not one of " + names(choices, namer) + ".");
      }
    }
    return Arrays.stream(choices).filter(choice -> wanted.contains(namer.apply(choice))).toList();
  }

  private static <T> String names(T[] choices, Function<T, String> namer) {
    return String.join(", ", Arrays.stream(choices).map(namer).distinct().toList());
  }
}
