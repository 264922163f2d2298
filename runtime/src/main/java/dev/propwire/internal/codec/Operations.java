package dev.propwire.internal.codec;

import java.util.ArrayList;
import java.util.List;

/**
 * The members of a class that are no properties, the inherited ones first. One that a subclass
 * declares again takes the place of the inherited one.
 */
public record Operations(List<Member> methods, List<Member> computed, List<Member> signals) {
  private static final Operations NONE = new Operations(List.of(), List.of(), List.of());

  /** An operation, with the codec of the class that declares it, and its index there. */
  public record Member(Operation operation, ObjectCodec<Object> owner, int index) {}

  static Operations of(ObjectCodec<Object> codec) {
    ObjectCodec<?> parent = codec.parent();
    Operations inherited = parent == null ? NONE : parent.allOperations();
    return new Operations(
        extend(inherited.methods, codec, codec.operations()),
        extend(inherited.computed, codec, codec.computed()),
        extend(inherited.signals, codec, codec.signals()));
  }

  private static List<Member> extend(
      List<Member> inherited, ObjectCodec<Object> codec, List<Operation> declared) {
    List<Member> all = new ArrayList<>(inherited);
    for (int i = 0; i < declared.size(); i++) {
      Operation operation = declared.get(i);
      int replaced = find(inherited, operation.name(), operation.parameters().size());
      if (replaced < 0) {
        all.add(new Member(operation, codec, i));
      } else {
        all.set(replaced, new Member(operation, codec, i));
      }
    }
    return List.copyOf(all);
  }

  /** Returns the position of the member with this name and number of parameters, or -1. */
  public static int find(List<Member> members, String name, int parameterCount) {
    for (int i = 0; i < members.size(); i++) {
      Operation operation = members.get(i).operation;
      if (operation.name().equals(name) && operation.parameters().size() == parameterCount) {
        return i;
      }
    }
    return -1;
  }
}
