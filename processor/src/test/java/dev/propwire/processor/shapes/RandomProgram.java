package dev.propwire.processor.shapes;

import static dev.propwire.processor.shapes.Draw.pick;
import static java.util.stream.Collectors.joining;

import dev.propwire.processor.shapes.RandomClass.Kind;
import dev.propwire.processor.shapes.RandomClass.Member;
import dev.propwire.processor.shapes.RandomClass.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Makes up classes that extend and refer to each other. */
final class RandomProgram {
  /** Classes refer only within their group, which keeps the graph of each type small. */
  private static final int GROUP = 12;

  private static final List<String> PACKAGES = List.of("a", "b", "in.shop", "app", "app.model");
  private static final List<String> ODD_KEYS =
      List.of("$L", "q\"", "back\\u", "two words", "*/", "größe名", "a.b", "plain");

  /** For each name: its keys in snake, kebab and Pascal case. */
  private static final Map<String, List<String>> RENAMED =
      Map.of(
          "shoeSize", List.of("shoe_size", "shoe-size", "ShoeSize"),
          "homeURLPath", List.of("home_url_path", "home-url-path", "HomeURLPath"),
          "title", List.of("title", "title", "Title"),
          "line2", List.of("line2", "line2", "Line2"));

  private static final List<String> NAMINGS = List.of("SNAKE_CASE", "KEBAB_CASE", "PASCAL_CASE");

  final List<RandomClass> classes = new ArrayList<>();
  private final Random random;
  private final Set<String> names = new HashSet<>();
  private List<RandomClass> group;
  private int serial;

  RandomProgram(Random random, int count) {
    this.random = random;
    while (classes.size() < count) {
      // All are declared before any gets members, so that types can be mutually recursive.
      group = new ArrayList<>();
      while (group.size() < GROUP) {
        declare();
      }
      group.forEach(this::addMembers);
      classes.addAll(group);
      addUserOfGenerics();
    }
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private RandomClass add(String packageName, Kind kind) {
    String simple = oneIn(3) ? pick(random, AwkwardNamesTest.CLASSES) : "Item";
    String name = packageName + "." + simple;
    RandomClass type = new RandomClass(names.add(name) ? name : name + serial++, kind);
    type.notifies = (kind == Kind.CLASS || kind == Kind.ABSTRACT) && oneIn(2);
    type.hasFactory = kind == Kind.CLASS && oneIn(4);
    group.add(type);
    return type;
  }

  private void declare() {
    if (oneIn(7)) {
      declareHierarchy(pick(random, List.of(Kind.SEALED, Kind.ABSTRACT, Kind.CLASS)));
      return;
    }
    List<RandomClass> bases =
        group.stream().filter(base -> base.kind == Kind.CLASS && base.tagKey == null).toList();
    RandomClass type = add(pick(random, PACKAGES), oneIn(3) ? Kind.RECORD : Kind.CLASS);
    for (String name : List.of(pick(random, List.of("T", "Key")), "Json")) {
      if (oneIn(4)) {
        type.variables.add(
            switch (random.nextInt(4)) {
              case 0 -> new Variable(name, " extends java.lang.Number", Scalars.NUMBERS);
              case 1 -> new Variable(name, " extends Comparable<" + name + ">", Scalars.SORTABLE);
              default -> new Variable(name, "", List.of());
            });
      }
    }
    // A type variable would hide the class from its own constructor and factory.
    type.variables.removeIf(variable -> type.name.endsWith("." + variable.name()));
    if (type.kind == Kind.CLASS && !bases.isEmpty() && oneIn(2)) {
      type.parent = pick(random, bases);
      type.parentArguments = arguments(type.parent, type, 1);
    }
  }

  private void declareHierarchy(Kind kind) {
    RandomClass root = add(pick(random, PACKAGES), kind);
    root.tagKey = oneIn(2) ? "type" : "@kind";
    root.options.add("discriminator = " + literal(root.tagKey));
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      RandomClass subtype =
          kind == Kind.SEALED
              ? add(root.packageName(), Kind.RECORD)
              : add(pick(random, PACKAGES), Kind.CLASS);
      subtype.parent = root;
      subtype.tagKey = root.tagKey;
      subtype.options.add("name = " + literal(pick(random, ODD_KEYS) + serial++));
      root.subtypes.add(subtype);
    }
    if (kind != Kind.SEALED) {
      root.options.add(
          root.subtypes.stream()
              .map(subtype -> subtype.name + ".class")
              .collect(joining(", ", "subtypes = {", "}")));
    }
  }

  /** A generic class has no serializer until something gives it arguments. */
  private void addUserOfGenerics() {
    RandomClass user = new RandomClass("app.User" + serial++, Kind.RECORD);
    for (RandomClass type : group) {
      if (!type.variables.isEmpty()) {
        String name = "use" + user.members.size();
        user.members.add(new Member(name, name, type.type(arguments(type, user, 0)), "", "", true));
      }
    }
    classes.add(user);
  }

  private List<RandomType> arguments(RandomClass generic, RandomClass owner, int depth) {
    List<RandomType> arguments = new ArrayList<>();
    for (Variable variable : generic.variables) {
      if (!variable.choices().isEmpty()) {
        arguments.add(pick(random, variable.choices()));
      } else if (!owner.variables.isEmpty()) {
        arguments.add(variable(owner));
      } else {
        arguments.add(reference(owner, depth + 1));
      }
    }
    return arguments;
  }

  private RandomType variable(RandomClass owner) {
    int index = random.nextInt(owner.variables.size());
    return new RandomType(
        owner.variables.get(index).name(), true, null, draw -> draw.arguments().get(index).get());
  }

  private RandomType reference(RandomClass owner, int depth) {
    if (!owner.variables.isEmpty() && oneIn(3)) {
      return variable(owner);
    }
    return switch (depth > 2 ? 0 : random.nextInt(8)) {
      case 1, 2 -> Containers.around(random, item(owner, depth + 1));
      case 3, 4 -> {
        RandomClass type = pick(random, group);
        yield type.type(arguments(type, owner, depth));
      }
      case 5 -> {
        RandomType item = oneIn(2) ? pick(random, Scalars.PRIMITIVES) : item(owner, depth + 1);
        yield item.erasure() == null ? item : Containers.array(item);
      }
      default -> pick(random, Scalars.REFERENCES);
    };
  }

  private RandomType item(RandomClass owner, int depth) {
    return switch (random.nextInt(12)) {
      case 0 -> pick(random, Scalars.ABSENTABLE);
      case 1 -> Containers.optional(reference(owner, depth + 1));
      default -> reference(owner, depth);
    };
  }

  private void addMembers(RandomClass type) {
    if (type.kind == Kind.SEALED) {
      return;
    }
    int naming = oneIn(4) ? random.nextInt(NAMINGS.size()) : -1;
    if (naming >= 0) {
      type.options.add("naming = Naming." + NAMINGS.get(naming));
    }
    boolean allFields = type.kind != Kind.RECORD && oneIn(3);
    if (allFields) {
      type.options.add("allFields = true");
    }
    List<String> free =
        new ArrayList<>(naming >= 0 ? RENAMED.keySet() : AwkwardNamesTest.PROPERTIES);
    Collections.sort(free);
    Collections.shuffle(free, random);
    type.allMembers().forEach(inherited -> free.remove(inherited.name()));
    for (String name : free.subList(0, Math.min(free.size(), random.nextInt(7)))) {
      String key = naming >= 0 ? RENAMED.get(name).get(naming) : name;
      type.members.add(member(type, name, key, allFields));
    }
  }

  private Member member(RandomClass owner, String name, String usualKey, boolean allFields) {
    boolean isRecord = owner.kind == Kind.RECORD;
    boolean taken = isRecord || oneIn(4);
    boolean isFinal = taken && !isRecord && !oneIn(3);
    List<String> marks = new ArrayList<>();
    List<String> options = new ArrayList<>();
    String initializer = "";
    RandomType type = oneIn(5) ? pick(random, Scalars.PRIMITIVES) : item(owner, 0);
    int feature = random.nextInt(12);
    if (feature == 0) {
      type = pick(random, Scalars.TEXTUAL).neverNull();
      options.add("required = true");
    } else if (feature == 1) {
      type = pick(random, List.of(Scalars.BOXED_INT, Containers.list(Scalars.BOXED_INT)));
      marks.add("@ConvertWith(kit.Hex.class)");
    } else if (feature == 2 && (taken || owner.kind != Kind.ABSTRACT)) {
      type =
          RandomType.of(
              oneIn(2) ? int.class : Integer.class, "", draw -> 3 + draw.random().nextInt(2));
      marks.add(taken ? "@Default(\"4\")" : "@Default");
      initializer = taken ? "" : " = 4";
    } else if (feature == 3 && !taken) {
      isFinal = true;
      boolean isList = oneIn(2);
      RandomType item = item(owner, 1);
      type =
          (isList
                  ? Containers.list(item)
                  : Containers.map(Map.class, Scalars.STRING, item, LinkedHashMap::new))
              .neverNull();
      initializer = " = new java.util." + (isList ? "ArrayList" : "LinkedHashMap") + "<>()";
    }
    String key = usualKey;
    if (oneIn(5)) {
      key = pick(random, ODD_KEYS) + serial++;
      options.add("name = " + literal(key));
    }
    if (oneIn(6)) {
      options.add("aliases = " + literal(aliasOf(key)));
    }
    if (owner.notifies && !isFinal && !oneIn(4)) {
      marks.add("@Notify");
    }
    if (!options.isEmpty() || !(isRecord || allFields)) {
      marks.add("@Property(" + String.join(", ", options) + ")");
    }
    if (!isRecord) {
      marks.add(pick(random, List.of("private", "private", "protected", "public", "")));
      marks.add(isFinal ? "final" : "");
    }
    String prefix = marks.stream().map(mark -> mark + " ").collect(joining());
    return new Member(name, key, type, prefix, initializer, taken);
  }

  static String aliasOf(String key) {
    return "former " + key;
  }

  private static String literal(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
