package dev.propwire.signal;

/** Bindings depend on each other in a circle. The message names their properties, in order. */
public final class BindingLoopException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  BindingLoopException(String message) {
    super(message);
  }
}
