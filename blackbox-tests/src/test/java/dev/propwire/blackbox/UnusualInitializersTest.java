package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.annotations.Creator;
import dev.propwire.annotations.Property;
import dev.propwire.variant.VariantMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Initializers that a superclass hides, that do not suit the input, or that differ by object. */
class UnusualInitializersTest {
  static class Post {
    @Property Set<String> tags;
    @Property private Set<String> authors = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    Set<String> getTags() {
      return Collections.unmodifiableSet(tags);
    }

    Set<String> getAuthors() {
      return Collections.unmodifiableSet(authors);
    }

    void addAuthor(String name) {
      authors.add(name);
    }
  }

  static class Reply extends Post {
    @Property int depth;
  }

  static class Answer extends Reply {
    @Property boolean accepted;
  }

  static class Bag {
    @Property Collection<String> words = new TreeSet<>();
    @Property Set<String> numbers = new TreeSet<>(Comparator.comparingInt(Integer::parseInt));
  }

  static class Node {
    static final List<String> FOR_LEAVES = new ArrayList<>();
    static final List<String> FOR_STUBS = new ArrayList<>();
    @Property final String kind;
    @Property final List<String> children;

    Node(String kind) {
      this.kind = kind;
      this.children =
          switch (kind) {
            case "leaf" -> FOR_LEAVES;
            case "stub" -> FOR_STUBS;
            default -> new ArrayList<>();
          };
    }
  }

  static class Menu {
    static final List<String> USUAL = new ArrayList<>();
    @Property final List<String> entries;

    @Creator
    Menu() {
      this(USUAL);
    }

    Menu(List<String> entries) {
      this.entries = entries;
    }
  }

  static class Grade {
    @Property char letter = 'B';

    int getLetter() {
      return letter;
    }
  }

  @ParameterizedTest
  @MethodSource("dev.propwire.blackbox.Channel#all")
  void anInheritedSetIsReadWhateverItsGetterDoes(Channel channel) {
    Answer answer = new Answer();
    answer.tags = Set.of("java");
    answer.addAuthor("ada");
    Answer copy = channel.copy(UnusualInitializersTest_AnswerSerializer.INSTANCE, answer);
    assertThat(copy.getTags()).containsExactly("java");
    assertThat(copy.getAuthors().contains("ADA")).isTrue();
  }

  @ParameterizedTest
  @MethodSource("dev.propwire.blackbox.Channel#all")
  void itemsThatTheInitializerCannotHoldAreAllKept(Channel channel) {
    Bag bag = new Bag();
    bag.words = List.of("b", "a", "a");
    bag.numbers = new LinkedHashSet<>(List.of("many", "1"));
    Bag copy = channel.copy(UnusualInitializersTest_BagSerializer.INSTANCE, bag);
    assertThat(copy.words).containsExactly("b", "a", "a").inOrder();
    assertThat(copy.numbers).containsExactly("many", "1").inOrder();
  }

  @Test
  void whatOneArgumentSharesDoesNotStopAnother() {
    assertThrows(SerializationException.class, () -> nodeWithChild("leaf"));
    assertThat(nodeWithChild("branch").children).containsExactly("x");
    assertThrows(SerializationException.class, () -> nodeWithChild("stub"));
    assertThat(Node.FOR_LEAVES).isEmpty();
    assertThat(Node.FOR_STUBS).isEmpty();
  }

  private static Node nodeWithChild(String kind) {
    return UnusualInitializersTest_NodeSerializer.fromJson(
        "{\"kind\":\"" + kind + "\",\"children\":[\"x\"]}");
  }

  @Test
  void anObjectFromAnotherConstructorDoesNotHideWhatIsShared() {
    Menu own = new Menu(new ArrayList<>());
    UnusualInitializersTest_MenuMeta.CLASS.update(
        own, new VariantMap().set("entries", List.of("tea")));
    assertThat(own.entries).containsExactly("tea");
    assertThrows(
        SerializationException.class,
        () -> UnusualInitializersTest_MenuSerializer.fromJson("{\"entries\":[\"x\"]}"));
    assertThat(Menu.USUAL).isEmpty();
  }

  @Test
  void aSubclassIsWrittenThroughAGetterThatWidensAChar() {
    assertThat(UnusualInitializersTest_GradeSerializer.toJson(new Grade() {}))
        .isEqualTo("{\"letter\":\"B\"}");
  }
}
