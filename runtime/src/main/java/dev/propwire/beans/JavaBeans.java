package dev.propwire.beans;

import dev.propwire.meta.MetaClass;
import dev.propwire.meta.MetaProperty;
import dev.propwire.signal.Connection;
import dev.propwire.signal.Connections;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.util.Objects;

/**
 * Serves change signals as the events of JavaBeans. The listener's type is in the module {@code
 * java.desktop}, so a module that calls this needs {@code requires java.desktop}.
 */
public final class JavaBeans {
  private JavaBeans() {}

  /**
   * Sends {@code listener} an event for each change of a {@code @Notify} property of {@code
   * object}, until the connection is closed. The event has the field's name, the old value and the
   * new. After a change in place the old value no longer exists, so the event has null for it,
   * which JavaBeans takes for unknown.
   */
  public static <T> Connection listen(
      MetaClass<T> metaClass, T object, PropertyChangeListener listener) {
    Objects.requireNonNull(listener, "listener");
    Connections connections = new Connections();
    for (MetaProperty<T, ?> property : metaClass.properties()) {
      if (property.isNotifying()) {
        connections.add(
            property
                .changed(object)
                .connectWithPrevious(
                    (previous, current) ->
                        listener.propertyChange(
                            new PropertyChangeEvent(
                                object,
                                property.name(),
                                Objects.equals(previous, current) ? null : previous,
                                current))));
      }
    }
    return connections;
  }
}
