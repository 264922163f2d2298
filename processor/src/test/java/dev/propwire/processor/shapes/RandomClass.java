package dev.propwire.processor.shapes;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A made-up class: prints its source, and makes instances without any generated code. */
final class RandomClass {
  enum Kind {
    RECORD,
    CLASS,
    ABSTRACT,
    SEALED
  }

  /** A type parameter, and the scalars that meet its bound. An empty list means any type. */
  record Variable(String name, String bound, List<RandomType> choices) {}

  /** A property. {@code taken} says that the constructor has a parameter for it. */
  record Member(
      String name, String key, RandomType type, String prefix, String initializer, boolean taken) {}

  private static final int MAX_DEPTH = 3;

  final String name;
  final Kind kind;
  final List<Variable> variables = new ArrayList<>();
  final List<Member> members = new ArrayList<>();
  final List<RandomClass> subtypes = new ArrayList<>();
  final List<String> options = new ArrayList<>();
  RandomClass parent;
  List<RandomType> parentArguments = List.of();
  String tagKey;
  boolean notifies;
  boolean hasFactory;

  RandomClass(String name, Kind kind) {
    this.name = name;
    this.kind = kind;
  }

  String packageName() {
    return name.substring(0, name.lastIndexOf('.'));
  }

  List<Member> allMembers() {
    return parent == null
        ? members
        : Stream.concat(parent.allMembers().stream(), members.stream()).toList();
  }

  /** Numbers the factories, so that none hides that of a superclass. */
  private int ancestors() {
    return parent == null ? 0 : parent.ancestors() + 1;
  }

  private boolean inheritsNotifier() {
    return parent != null && (parent.notifies || parent.inheritsNotifier());
  }

  private static String angled(Stream<String> items) {
    String text = items.collect(joining(", "));
    return text.isEmpty() ? "" : "<" + text + ">";
  }

  RandomType type(List<RandomType> arguments) {
    return new RandomType(
        name + angled(arguments.stream().map(RandomType::source)),
        true,
        draw -> draw.load(name),
        draw -> draw.depth() >= MAX_DEPTH ? null : instance(draw.into(arguments)));
  }

  private Object instance(Draw draw) {
    if (!subtypes.isEmpty() && (kind != Kind.CLASS || draw.random().nextBoolean())) {
      return Draw.pick(draw.random(), subtypes).instance(draw);
    }
    List<Object> values = values(draw);
    List<Member> all = allMembers();
    List<Object> taken = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).taken()) {
        taken.add(values.get(i));
      }
    }
    try {
      Constructor<?> constructor = draw.load(name).getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      Object object = constructor.newInstance(taken.toArray());
      for (int i = 0; i < all.size(); i++) {
        if (!all.get(i).taken()) {
          field(object.getClass(), all.get(i).name()).set(object, values.get(i));
        }
      }
      return object;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  private List<Object> values(Draw draw) {
    List<Object> values =
        parent == null ? new ArrayList<>() : parent.values(draw.binding(parentArguments));
    members.forEach(member -> values.add(member.type().valueOrNull(draw)));
    return values;
  }

  static Field field(Class<?> type, String name) {
    for (Field field : type.getDeclaredFields()) {
      if (field.getName().equals(name)) {
        field.setAccessible(true);
        return field;
      }
    }
    return field(type.getSuperclass(), name);
  }

  /** Returns the constructor's parameters, with the superclass's variables replaced. */
  private List<String> parameters() {
    List<String> parameters = new ArrayList<>();
    if (parent != null) {
      parent.parameters().forEach(parameter -> parameters.add(substitute(parameter)));
    }
    members.stream()
        .filter(Member::taken)
        .forEach(member -> parameters.add(member.type().source() + " " + member.name()));
    return parameters;
  }

  private String substitute(String parameter) {
    List<String> names = parent.variables.stream().map(Variable::name).toList();
    return Pattern.compile("[\\p{L}\\w.$]+")
        .matcher(parameter)
        .replaceAll(
            word -> {
              int index = names.indexOf(word.group());
              return Matcher.quoteReplacement(
                  index < 0 ? word.group() : parentArguments.get(index).source());
            });
  }

  private static String takenNames(List<Member> members) {
    return members.stream().filter(Member::taken).map(Member::name).collect(joining(", "));
  }

  /** Returns the declaration in the form that {@link Sources#add} takes. */
  String source() {
    String declared = angled(variables.stream().map(each -> each.name() + each.bound()));
    String used = angled(variables.stream().map(Variable::name));
    // The options are drawn without regard to the fields, so some have no effect.
    String head =
        "@java.lang.SuppressWarnings(\"NoEffect\")\n@PropertyClass("
            + String.join(", ", options)
            + ")\npublic ";
    if (kind == Kind.SEALED) {
      return head
          + "sealed interface # permits "
          + subtypes.stream().map(subtype -> subtype.name).collect(joining(", "))
          + " {}";
    }
    if (kind == Kind.RECORD) {
      return head
          + "record #"
          + declared
          + members.stream()
              .map(member -> member.prefix() + member.type().source() + " " + member.name())
              .collect(joining(",\n  ", "(", ")"))
          + (parent == null ? "" : " implements " + parent.name)
          + " {}";
    }
    StringBuilder text = new StringBuilder(head);
    text.append(kind == Kind.ABSTRACT ? "abstract class #" : "class #").append(declared);
    if (parent != null) {
      text.append(" extends ").append(parent.type(parentArguments).source());
    } else if (notifies) {
      text.append(" extends Notifier");
    }
    text.append(notifies ? " implements #Properties" + used : "").append(" {\n");
    if (notifies && parent != null && !inheritsNotifier()) {
      text.append("  private final transient Notifier hub = new Notifier();\n");
    }
    for (Member member : members) {
      text.append(
          "  %s%s %s%s;\n"
              .formatted(
                  member.prefix(), member.type().source(), member.name(), member.initializer()));
    }
    String parameters = String.join(", ", parameters());
    text.append("  %s #(%s) {\n".formatted(hasFactory ? "protected" : "public", parameters));
    text.append(
        "    super(%s);\n".formatted(parent == null ? "" : takenNames(parent.allMembers())));
    members.stream()
        .filter(Member::taken)
        .forEach(member -> text.append("    this.%1$s = %1$s;\n".formatted(member.name())));
    text.append("  }\n");
    if (hasFactory) {
      text.append(
          "  @Creator static %s #%s make%d(%s) { return new #%s(%s); }\n"
              .formatted(declared, used, ancestors(), parameters, used, takenNames(allMembers())));
    }
    return text.append("}\n").toString();
  }
}
