package dev.propwire.sample;

import java.io.PrintStream;
import java.util.List;

/** Prints a tour of the library or, with {@code convert IN OUT}, converts a party file. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(run(List.of(args), System.out, System.err));
  }

  /** Returns the exit status. */
  static int run(List<String> args, PrintStream out, PrintStream err) {
    if (args.isEmpty()) {
      new Tour(out).run();
      return 0;
    } else if (args.size() == 3 && args.get(0).equals("convert")) {
      return Convert.run(args.get(1), args.get(2), out, err);
    }
    err.println("usage: java -jar sample-app.jar [convert IN OUT]");
    return 2;
  }
}
