package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.annotations.Notify;
import dev.propwire.format.Json;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.signal.Notifier;
import dev.propwire.signal.ObservableSet;
import dev.propwire.variant.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An {@code ObservableSet} as the type of a property. */
class ObservableSetPropertyTest {
  static final class Post extends Notifier implements ObservableSetPropertyTest_PostProperties {
    @Notify final ObservableSet<String> tags = new ObservableSet<>(List.of("new"));
    @Notify ObservableSet<Integer> votes = new ObservableSet<>();
  }

  private static final Serializer<Post> POST = ObservableSetPropertyTest_PostSerializer.INSTANCE;

  @ParameterizedTest
  @MethodSource("dev.propwire.blackbox.Channel#all")
  void itKeepsItsOrderAndStillSignalsAfterReading(Channel channel) {
    Post post = new Post();
    post.tags.clear();
    post.tags.addAll(List.of("z", "a"));
    post.votes.addAll(List.of(3, 1));

    Post copy = channel.copy(POST, post);
    List<String> heard = new ArrayList<>();
    copy.propertyChanged().connect(heard::add);
    copy.tags.add("m");
    copy.votes.add(2);

    assertThat(copy.tags).containsExactly("z", "a", "m").inOrder();
    assertThat(copy.votes).containsExactly(3, 1, 2).inOrder();
    assertThat(heard).containsExactly("tags", "votes").inOrder();
  }

  @Test
  void theLookUpKnowsIt() throws NoSuchFieldException {
    Serializer<?> votes = Serializers.of(Post.class.getDeclaredField("votes").getGenericType());

    assertThat(Json.COMPACT.read(votes, "[1]")).isInstanceOf(ObservableSet.class);
  }

  @Test
  void updateRefillsItWithOneSignal() {
    Post post = new Post();
    List<Set<String>> heard = new ArrayList<>();
    post.tagsChanged().connect(tags -> heard.add(Set.copyOf(tags)));

    ObservableSetPropertyTest_PostMeta.CLASS.update(
        post, Variant.of(Map.of("tags", List.of("a"))).toMap());

    assertThat(heard).containsExactly(Set.of("a"));
  }
}
