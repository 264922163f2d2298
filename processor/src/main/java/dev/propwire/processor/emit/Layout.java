package dev.propwire.processor.emit;

import java.util.List;

/**
 * Lays generated source out as people write it, where JavaPoet spreads a short thing over several
 * lines. A string literal never spans lines, so no rule here can match users' text.
 */
final class Layout {
  private record Rule(java.util.regex.Pattern pattern, String replacement) {
    Rule(String regex, String replacement) {
      this(
          java.util.regex.Pattern.compile(
              regex, java.util.regex.Pattern.MULTILINE | java.util.regex.Pattern.UNIX_LINES),
          replacement);
    }
  }

  private static final List<Rule> RULES =
      List.of(
          // Javadoc of one line.
          new Rule("^( *)/\\*\\*\n *\\* (.*)\n *\\*/$", "$1/** $2 */"),
          // Javadoc of one line for a hidden member.
          new Rule(
              "^( *)/\\*\\*\n *\\* (.*)\n *\\*\n *\\* @hidden\n *\\*/$",
              "$1/** $2\n$1 * @hidden */"),
          // Constants without Javadoc in a row.
          new Rule("^( *private static final .*;)\n\n(?= *private static final )", "$1\n"),
          new Rule(";\n\n(?= *public static final .* INSTANCE = )", ";\n"),
          new Rule("^( *)@Override\n *", "$1@Override "),
          // A method that only passes its arguments on to an overload.
          new Rule(
              "\\{\n *((?:return read|write)\\(\\((?:[\\w.]+\\.)?Keyed(?:Reader|Writer)\\) .*;)\n *}$",
              "{ $1 }"),
          new Rule("(; })\n\n(?=.*; }$)", "$1\n"));

  private Layout() {}

  static String tighten(String source) {
    String text = source;
    for (Rule rule : RULES) {
      text = rule.pattern.matcher(text).replaceAll(rule.replacement);
    }
    return text;
  }
}
