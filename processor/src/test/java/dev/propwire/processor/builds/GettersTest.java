package dev.propwire.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.propwire.processor.PropwireProcessor;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Getters, signals and methods that a class inherits from a jar. */
final class GettersTest {
  private static final String BASE =
      """
      import dev.propwire.annotations.*;
      import dev.propwire.signal.*;

      public abstract class Base<T> extends Notifier implements BaseProperties<T> {
        private T content;
        @Emits private final Emitter<T> taken = new Emitter<>();

        @Notify T getContent() { contentChanged().depend(); return content; }
        void setContent(T content) { this.content = content; contentChanged().emit(); }
        @Property public boolean isNew() { return content == null; }
        @Property public abstract String getLabel();
        @Property public abstract int getId();
        @Invokable public T take() { taken.emit(content); return content; }
      }
      """;

  private static final String MAIN =
      """
      import dev.propwire.annotations.*;

      public class Main {
        @PropertyClass
        record Pair(int b, @Property(name = "first") int a) {
          @Property int sum() { return a + b; }
        }

        @PropertyClass
        static final class Heir extends lib.Base<Pair> {
          private final int id;
          private String label;

          Heir(int id) { this.id = id; }

          @Override public int getId() { return id; }
          @Override public String getLabel() { return label; }
          void setLabel(String label) { this.label = label; }
        }

        public static void main(String[] arguments) {
          String json = "{'new':7,'id':3,'label':'x','content':{'b':1,'first':2}}";
          Heir heir = Main_HeirSerializer.fromJson(json.replace('\\'', '"'));
          heir = Main_HeirSerializer.fromStream(Main_HeirSerializer.toStream(heir));
          System.out.println(Main_HeirSerializer.toJson(heir).replace('"', '\\''));
          heir.taken().connect(System.out::println);
          Main_HeirMeta.CLASS.set(heir, "content", new Pair(5, 6));
          Main_HeirMeta.CLASS.invoke(heir, "take");
          System.out.println(Main_HeirMeta.CLASS.signals().get(0).serializer().name());
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aSubclassReadsBackWhatItHasASetterOrAParameterFor(Compiler compiler) throws Exception {
    Path library =
        new Project(folder.resolve("lib"))
            .with("lib/Base.java", BASE)
            .compile(new PropwireProcessor())
            .jar();
    Project application = new Project(folder.resolve("app"), library).with("app/Main.java", MAIN);

    assertThat(application.compile(compiler).run())
        .containsExactly(
            "{'content':{'b':1,'first':2,'sum':3},'new':false,'label':'x','id':3}",
            "Pair[b=5, a=6]",
            "Pair")
        .inOrder();
  }
}
