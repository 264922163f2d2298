package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Notify;
import dev.propwire.annotations.Property;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.signal.Notifier;
import dev.propwire.variant.VariantMap;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Objects of a subclass that has no serializer, and classes that inherit state. */
class SubclassesTest {
  static class Base extends Notifier implements SubclassesTest_BaseProperties {
    @Notify private String name = "unset";
    @Property private int age;
  }

  static class Entity extends Base {
    @Property private ArrayList<String> books = new ArrayList<>();
    @Property private String nick;
    @Property private int count;
    @Property final List<String> tags = new ArrayList<>();

    public Collection<String> getBooks() {
      return Collections.unmodifiableCollection(books);
    }

    public Optional<String> getNick() {
      return Optional.ofNullable(nick);
    }

    public long getCount() {
      return count + 100L;
    }

    public List<String> getTags() {
      return tags;
    }
  }

  /** Keeps nothing in its own fields, as Hibernate's proxies do. */
  static final class Lazy extends Entity {
    final Entity real = new Entity();

    @Override
    public String getName() {
      return real.getName();
    }

    @Override
    public void setName(String name) {
      real.setName(name);
    }

    @Override
    public int getAge() {
      return real.getAge();
    }

    @Override
    public void setAge(int age) {
      real.setAge(age);
    }

    @Override
    public Collection<String> getBooks() {
      return real.getBooks();
    }

    @Override
    public Optional<String> getNick() {
      return real.getNick();
    }

    @Override
    public long getCount() {
      return real.count;
    }

    @Override
    public List<String> getTags() {
      return real.getTags();
    }
  }

  @SuppressWarnings("serial")
  static class Page extends ArrayList<String> {
    @Property int number;
  }

  @SuppressWarnings("serial")
  static class Headers extends HashMap<String, String> {
    @Property int number;
  }

  static class Bag extends AbstractList<String> {
    @Property List<String> items = List.of("a");

    @Override
    public String get(int index) {
      return items.get(index);
    }

    @Override
    public int size() {
      return items.size();
    }
  }

  private static final Serializer<Entity> ENTITY = SubclassesTest_EntitySerializer.INSTANCE;

  @ParameterizedTest
  @MethodSource("dev.propwire.blackbox.Channel#all")
  void aLazyProxyIsWrittenThroughItsGetters(Channel channel) {
    Lazy lazy = new Lazy();
    lazy.real.setName("Ada");
    lazy.real.setAge(36);
    lazy.real.books.add("atlas");
    lazy.real.nick = "A";
    lazy.real.count = 2;
    lazy.real.tags.add("t");
    assertThat(Json.COMPACT.writeText(ENTITY, channel.copy(ENTITY, lazy)))
        .isEqualTo(
            "{\"name\":\"Ada\",\"age\":36,\"books\":[\"atlas\"],\"nick\":\"A\",\"count\":2,\"tags\":[\"t\"]}");
  }

  @Test
  void anObjectOfTheClassItselfIgnoresGettersOfAnotherType() {
    assertThat(ENTITY.toVariant(new Entity()).at("count").toInt(-1)).isEqualTo(0);
  }

  @Test
  void aWiderValueThatDoesNotFitIsRefused() {
    Entity huge =
        new Entity() {
          @Override
          public long getCount() {
            return 1L << 40;
          }
        };
    assertThat(assertThrows(SerializationException.class, () -> ENTITY.toVariant(huge)))
        .hasMessageThat()
        .startsWith("$.count needs an int");
  }

  @Test
  void anUpdateReachesTheObjectBehindAProxy() {
    Lazy lazy = new Lazy();
    SubclassesTest_EntityMeta.CLASS.update(
        lazy, new VariantMap().set("name", "Bo").set("age", 3).set("tags", List.of("x")));
    assertThat(List.of(lazy.real.getName(), lazy.real.getAge(), lazy.real.tags))
        .containsExactly("Bo", 3, List.of("x"))
        .inOrder();
  }

  @ParameterizedTest
  @MethodSource("dev.propwire.blackbox.Channel#all")
  void inheritedItemsAreRefusedRatherThanDropped(Channel channel) {
    Page page = new Page();
    page.number = 2;
    assertThat(channel.copy(SubclassesTest_PageSerializer.INSTANCE, page).number).isEqualTo(2);
    page.add("line");
    assertThat(
            assertThrows(
                SerializationException.class,
                () -> channel.copy(SubclassesTest_PageSerializer.INSTANCE, page)))
        .hasMessageThat()
        .contains("Page with items");
    Headers headers = new Headers();
    headers.put("a", "b");
    assertThrows(
        SerializationException.class,
        () -> channel.copy(SubclassesTest_HeadersSerializer.INSTANCE, headers));
    assertThat(channel.copy(SubclassesTest_BagSerializer.INSTANCE, new Bag())).containsExactly("a");
  }
}
