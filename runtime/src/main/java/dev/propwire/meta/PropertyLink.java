package dev.propwire.meta;

import dev.propwire.signal.Binding;
import dev.propwire.signal.ChangeSignal;
import dev.propwire.signal.Connection;
import dev.propwire.signal.Connections;
import dev.propwire.signal.Notifying;
import dev.propwire.signal.SignalInternals;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One direction of a two-way link between two properties. */
final class PropertyLink implements Consumer<@Nullable Object>, Connection {
  /** Setters that clamp to ranges with no value in common would hand it back and forth for ever. */
  private static final int MAX_ROUNDS = 100;

  private final MetaProperty<Object, @Nullable Object> property;
  private final Object object;
  private final UnaryOperator<Object> toOther;
  private PropertyLink other = this;
  private volatile boolean isClosed;

  /**
   * The value that this side had when the two last agreed. A signal that finds it still there is an
   * echo.
   */
  private @Nullable Object agreed;

  /** Whether this side has signalled since then, and whether it has held another object. */
  private boolean hasSignalled;

  private boolean wasReplaced;

  @SuppressWarnings(
      "unchecked") // The values pass only between the two properties and their converter.
  private PropertyLink(MetaProperty<?, ?> property, Object object, UnaryOperator<?> toOther) {
    property.requireWritable();
    this.property = (MetaProperty<Object, @Nullable Object>) property;
    this.object = Objects.requireNonNull(object, "object");
    this.toOther = (UnaryOperator<Object>) toOther;
  }

  @SuppressWarnings("unchecked") // Each direction gets only values of its own property.
  static <V, W> Connection connect(
      MetaProperty<?, V> first,
      Object firstObject,
      MetaProperty<?, W> second,
      Object secondObject,
      @Nullable Converter<V, W> converter) {
    UnaryOperator<Object> same = UnaryOperator.identity();
    UnaryOperator<Object> encode = converter == null ? same : value -> converter.encode((V) value);
    UnaryOperator<Object> decode = converter == null ? same : value -> converter.decode((W) value);
    PropertyLink forth = new PropertyLink(first, firstObject, encode);
    PropertyLink back = new PropertyLink(second, secondObject, decode);
    forth.other = back;
    back.other = forth;
    ChangeSignal<@Nullable Object> firstChanged = forth.property.changed(firstObject);
    ChangeSignal<@Nullable Object> secondChanged = back.property.changed(secondObject);
    Connections both = new Connections();
    both.add(forth);
    both.add(back);
    try {
      both.add(firstChanged.connect(forth));
      both.add(secondChanged.connect(back));
      both.add(forth.observe());
      both.add(back.observe());
      Binding.batch(back::handOver);
    } catch (RuntimeException e) {
      both.close();
      throw e;
    }
    return both;
  }

  /** A slot misses a value that returns within a batch, although the link has passed on another. */
  @SuppressWarnings("ReferenceEquality") // An equal object is still another one.
  private Connection observe() {
    Runnable check = SignalInternals.oncePerBatch("a link", () -> accept(null));
    return SignalInternals.observe(
        (Notifying) object,
        name -> {
          if (name.equals(property.name())) {
            hasSignalled = true;
            wasReplaced |= value() != agreed;
            check.run();
          }
        });
  }

  @Override
  public void close() {
    isClosed = true;
  }

  private void agree() {
    agreed = value();
    hasSignalled = false;
    wasReplaced = false;
  }

  private @Nullable Object value() {
    return Binding.untracked(() -> property.get(object));
  }

  @Override
  public void accept(@Nullable Object unused) {
    if (isClosed) {
      return;
    } else if (!SignalInternals.same(value(), agreed)) {
      Binding.batch(this::handOver);
    } else if (hasSignalled && !wasReplaced && !property.serializer().codec.hasText()) {
      Binding.batch(this::handOverChangeInPlace);
    } else {
      agree();
    }
  }

  /** If both sides hold the one object, the other's setter sees no change. */
  @SuppressWarnings("ReferenceEquality") // An equal object is still another one.
  private void handOverChangeInPlace() {
    if (agreed == null || other.value() != agreed) {
      handOver();
      return;
    } else if (!SignalInternals.isObservable(agreed)) {
      other.property.changed(other.object).emit();
    }
    agree();
    other.agree();
  }

  /**
   * Gives the other side this one's value. If its setter stores something else, that comes back.
   */
  private void handOver() {
    PropertyLink from = this;
    for (int round = 0; round < MAX_ROUNDS; round++, from = from.other) {
      from.agree();
      Object value = from.agreed;
      Object given = value == null ? null : from.toOther.apply(value);
      from.other.property.set(from.other.object, given);
      from.other.agree();
      if (SignalInternals.same(given, from.other.agreed)
          || SignalInternals.same(value, from.other.convertedBack())) {
        return;
      }
    }
    throw new IllegalStateException(
        "The setters of "
            + property
            + " and "
            + other.property
            + " do not agree on any value, so they cannot be linked.");
  }

  private @Nullable Object convertedBack() {
    return agreed == null ? null : toOther.apply(agreed);
  }
}
