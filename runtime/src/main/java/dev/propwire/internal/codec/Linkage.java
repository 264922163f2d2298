package dev.propwire.internal.codec;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** What generated code does once, as its classes are initialised. */
public final class Linkage {
  /**
   * The newest contract between generated code and the runtime. It rises with a release whose
   * generated code needs more of the runtime; the code of every earlier one still runs.
   */
  private static final int CONTRACT = 2;

  private Linkage() {}

  /**
   * Returns {@code type}, and fails unless its code, generated for {@code contract}, can run here.
   */
  public static <T> Class<T> requireContract(int contract, Class<T> type) {
    if (contract < 1 || contract > CONTRACT) {
      throw new IncompatibleClassChangeError(
          "The code for "
              + type.getName()
              + " was generated for another version of the Propwire runtime. Recompile it with the processor of the same version as the runtime.");
    }
    return type;
  }

  /**
   * Fails if the properties of the superclass are not those that {@code type} was compiled against.
   */
  public static void requireInherited(int compiledAgainst, int actual, Class<?> type) {
    if (compiledAgainst != actual) {
      throw new IncompatibleClassChangeError(
          "The properties that "
              + type.getName()
              + " inherits have changed since it was compiled. Recompile it.");
    }
  }

  /** Returns a handle on a private field of a class in the module of {@code caller}. */
  public static VarHandle field(
      MethodHandles.Lookup caller, Class<?> owner, String name, Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(owner, caller).findVarHandle(owner, name, type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(
          "The generated code for "
              + owner.getName()
              + " cannot reach its field "
              + name
              + ". Recompile the class, and keep the names of its fields if you shrink or obfuscate it.",
          e);
    }
  }
}
