package dev.propwire.blackbox;

import dev.propwire.annotations.Constant;
import dev.propwire.annotations.ConvertWith;
import dev.propwire.annotations.Creator;
import dev.propwire.annotations.Default;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.meta.Converter;
import dev.propwire.signal.Notifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Small classes, each for one way of making or reaching an object. */
final class Models {
  private Models() {}

  static final class Validated {
    @Property private int percent;
    int sets;

    int getPercent() {
      return percent;
    }

    void setPercent(int percent) {
      if (percent > 100) {
        throw new IllegalArgumentException("over 100");
      }
      this.percent = percent;
      sets++;
    }

    void force(int percent) {
      this.percent = percent;
    }
  }

  static final class Refilled {
    @Constant final int version = 3;
    @Property final List<String> tags = new ArrayList<>(List.of("initial"));
    @Property final Map<String, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    @Property final Link group = new Link();
    final List<Object> originals = List.of(tags, counts, group);
  }

  static final class Link {
    @Property String label = "initial";
    @Property Link next;

    static Link chain(int length) {
      Link link = new Link();
      link.next = length > 1 ? chain(length - 1) : null;
      return link;
    }
  }

  static final class Made {
    @Constant final String name;
    final boolean byFactory;

    Made(String name, boolean byFactory) {
      this.name = name;
      this.byFactory = byFactory;
    }

    @Creator
    static Made of(String name) {
      if (name.isEmpty()) {
        throw new IllegalStateException("no name");
      }
      return new Made(name, true);
    }
  }

  @PropertyClass
  record Account(
      @Property(required = true, aliases = "login") String userName,
      @Default("guest") String role,
      Optional<String> note,
      int visits) {}

  /** Calls the library from within the library, as a converter may. */
  static final class AsDocument implements Converter<Pet, String> {
    @Override
    public String encode(Pet pet) {
      return PetSerializer.toJson(PetSerializer.fromStream(PetSerializer.toStream(pet)));
    }

    @Override
    public Pet decode(String json) {
      return PetSerializer.fromStream(PetSerializer.toStream(PetSerializer.fromJson(json)));
    }
  }

  @PropertyClass
  record Envelope(String before, @ConvertWith(AsDocument.class) List<Pet> pets, String after) {}

  @PropertyClass
  record Box<T>(T content) {}

  @PropertyClass
  sealed interface Figure {}

  @PropertyClass
  record Circle(double radius) implements Figure {}

  @PropertyClass
  record Group(List<Figure> members) implements Figure {}

  static final class Employee extends Person implements Models_EmployeeProperties {
    @Notify private String desk = "";

    Employee(long id) {
      super(id);
    }
  }

  /** Has another superclass, so it holds its notifier. */
  static final class Download extends Task implements Models_DownloadProperties {
    @SuppressWarnings("UnusedVariable") // Generated code reaches it through a VarHandle.
    private final Notifier notifier = new Notifier();

    @Notify(readOnly = true)
    private int progress;

    @Notify private transient boolean selected;

    void advance() {
      progress++;
      progressChanged().emit();
    }
  }

  static class Task {}
}
