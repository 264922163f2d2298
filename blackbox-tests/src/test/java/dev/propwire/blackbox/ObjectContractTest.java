package dev.propwire.blackbox;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.propwire.SerializationException;
import dev.propwire.blackbox.Models.Account;
import dev.propwire.blackbox.Models.Box;
import dev.propwire.blackbox.Models.Circle;
import dev.propwire.blackbox.Models.Employee;
import dev.propwire.blackbox.Models.Envelope;
import dev.propwire.blackbox.Models.Figure;
import dev.propwire.blackbox.Models.Group;
import dev.propwire.blackbox.Models.Link;
import dev.propwire.blackbox.Models.Made;
import dev.propwire.blackbox.Models.Refilled;
import dev.propwire.blackbox.Models.Validated;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Objects are made, filled and refused in the same way through every channel. */
@ParameterizedClass
@MethodSource("dev.propwire.blackbox.Channel#all")
record ObjectContractTest(Channel channel) {
  private <T> SerializationException refusal(Serializer<T> serializer, T value) {
    return assertThrows(SerializationException.class, () -> channel.copy(serializer, value));
  }

  @Test
  void nullIsAValue() {
    assertThat(channel.copy(PersonSerializer.INSTANCE, null)).isNull();
  }

  @Test
  void privateAndInheritedFieldsSurvive() {
    Employee ada = new Employee(7);
    ada.setName("Ada");
    ada.setDesk("4b");
    ada.setShoeSize(0);
    ada.addChild(new Pet("Rex", 3));
    Employee copy = channel.copy(Models_EmployeeSerializer.INSTANCE, ada);
    assertThat(
            List.of(
                copy.getId(), copy.getName(), copy.getDesk(), copy.getShoeSize(), copy.getPets()))
        .containsExactly(7L, "Ada", "4b", 0, List.of(new Pet("Rex", 3)))
        .inOrder();
  }

  @Test
  void readingCallsTheSetterOnce() {
    Validated value = new Validated();
    value.force(40);
    Validated copy = channel.copy(Models_ValidatedSerializer.INSTANCE, value);
    assertThat(copy.getPercent()).isEqualTo(40);
    assertThat(copy.sets).isEqualTo(1);
  }

  @Test
  void whatASetterThrowsIsTheCause() {
    Validated value = new Validated();
    value.force(101);
    SerializationException e =
        refusal(
            Serializers.listOf(Models_ValidatedSerializer.INSTANCE),
            List.of(new Validated(), value));
    assertThat(e.path()).isEqualTo("$[1].percent");
    assertThat(e).hasCauseThat().hasMessageThat().isEqualTo("over 100");
  }

  @Test
  void finalPropertiesAreRefilledInPlace() {
    Refilled value = new Refilled();
    value.tags.set(0, "new");
    value.counts.putAll(Map.of("a", 1, "b", 2));
    value.group.label = null;
    Refilled copy = channel.copy(Models_RefilledSerializer.INSTANCE, value);
    assertThat(copy.originals).containsExactly(List.of("new"), Map.of("a", 1, "b", 2), copy.group);
    assertThat(copy.counts.keySet()).containsExactly("b", "a").inOrder();
    assertThat(copy.group.label).isNull();
  }

  @Test
  void theCreatorMakesTheObject() {
    Made copy = channel.copy(Models_MadeSerializer.INSTANCE, new Made("x", false));
    assertThat(copy.name).isEqualTo("x");
    assertThat(copy.byFactory).isTrue();
  }

  @Test
  void whatACreatorThrowsIsTheCause() {
    SerializationException e =
        refusal(
            Serializers.mapOf(Serializers.STRING, Models_MadeSerializer.INSTANCE),
            Map.of("a b", new Made("", false)));
    assertThat(e.path()).isEqualTo("$[\"a b\"]");
    assertThat(e).hasCauseThat().hasMessageThat().isEqualTo("no name");
  }

  @Test
  void defaultsAndNullsStayApart() {
    for (String role : Arrays.asList("guest", "admin", null)) {
      Account account = new Account("ada", role, Optional.empty(), 0);
      assertThat(channel.copy(Models_AccountSerializer.INSTANCE, account)).isEqualTo(account);
    }
  }

  @Test
  void aRequiredPropertyRefusesNull() {
    assertThat(
            refusal(Models_AccountSerializer.INSTANCE, new Account(null, "", Optional.empty(), 0))
                .getMessage())
        .contains("userName");
  }

  @Test
  void aCyclicGraphIsAnError() {
    Link link = new Link();
    link.next = link;
    assertThat(refusal(Models_LinkSerializer.INSTANCE, link)).hasMessageThat().contains("cyclic");
    List<Object> list = new ArrayList<>();
    list.add(list);
    assertThat(refusal(Serializers.OBJECT, list).path()).startsWith("$");
  }

  @Test
  void aThousandLevelsPassAndNoMore() {
    int length = 0;
    for (Link link = channel.copy(Models_LinkSerializer.INSTANCE, Link.chain(1_000));
        link != null;
        link = link.next) {
      length++;
    }
    assertThat(length).isEqualTo(1_000);
    assertThat(refusal(Models_LinkSerializer.INSTANCE, Link.chain(1_001)))
        .hasMessageThat()
        .contains("limit of 1000 levels");
  }

  @Test
  void aConverterMayCallTheLibrary() {
    Envelope value =
        new Envelope(
            "before",
            Arrays.asList(new Pet("é".repeat(20_000), 2), null, new Pet("Rex", 4)),
            "after");
    assertThat(channel.copy(Models_EnvelopeSerializer.INSTANCE, value)).isEqualTo(value);
  }

  @Test
  void genericsAndSubtypesSurvive() {
    Box<Figure> value =
        new Box<>(new Group(List.of(new Circle(1), new Group(List.of()), new Circle(2))));
    assertThat(channel.copy(Models_BoxSerializer.of(Models_FigureSerializer.INSTANCE), value))
        .isEqualTo(value);
  }
}
