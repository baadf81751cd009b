package dev.riffle.processor.template;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateProcessorTest {
  private static final String HEADER =
      """
      package t;
      import dev.riffle.processor.template.AsElement;
      import dev.riffle.processor.template.Boxed;
      import dev.riffle.processor.template.Specialization;
      import dev.riffle.processor.template.Only;
      import dev.riffle.processor.template.PrimitiveName;
      import dev.riffle.processor.template.PublicForObjects;
      import dev.riffle.processor.template.Several;
      import dev.riffle.processor.template.Template;
      import java.util.Iterator;
      import java.util.List;
      import java.util.function.Supplier;
      """;

  private static final String BOX =
      """
      /**
       * Holds KType values; see {@link KTypeBox}.
       *
       * @param <KType> the type
       */
      @Template
      final class KTypeBox<KType> implements Iterator<KType> {
        @SuppressWarnings("unchecked")
        KType[] values = (KType[]) new Object[1];

        // Only for objects.
        @Only(Specialization.OBJECT)
        List<KType> list;

        Iterator<@Boxed KType> boxed;

        static <KType> KTypeBox<KType> of(Supplier<? extends KType> source) {
          KTypeBox<KType> box = new KTypeBox<>();
          box.values[0] = source.get();
          return box;
        }

        void find(@AsElement Object value) {}

        @Override
        public boolean hasNext() {
          return true;
        }

        @Override
        @PrimitiveName("nextKType")
        public KType next() {
          return values[0];
        }
      }
      """;

  private static Compilation compile(String name, String body) {
    return Compiler.javac()
        .withProcessors(new TemplateProcessor())
        .withOptions("-Xlint:all,-processing", "-Werror")
        .compile(JavaFileObjects.forSourceString("t." + name, HEADER + body));
  }

  private static String generated(Compilation compilation, String name) throws IOException {
    assertThat(compilation.errors()).isEmpty();
    return compilation
        .generatedSourceFile("t." + name)
        .orElseThrow()
        .getCharContent(true)
        .toString();
  }

  @Test
  void primitiveFormReadsAsIfWrittenByHand() throws IOException {
    assertThat(generated(compile("KTypeBox", BOX), "LongBox"))
        .isEqualTo(
            """
            // Generated from KTypeBox.java. Change the template, not this file.
            package t;

            import java.util.Iterator;
            import java.util.PrimitiveIterator;
            import java.util.function.LongSupplier;

            /**
             * Holds long values; see {@link LongBox}.
             */
            final class LongBox implements PrimitiveIterator.OfLong {
              long[] values = new long[1];

              Iterator<Long> boxed;

              static LongBox of(LongSupplier source) {
                LongBox box = new LongBox();
                box.values[0] = source.getAsLong();
                return box;
              }

              void find(long value) {}

              @Override
              public boolean hasNext() {
                return true;
              }

              @Override
              public long nextLong() {
                return values[0];
              }
            }
            """);
  }

  @Test
  void objectFormStaysGeneric() throws IOException {
    assertThat(generated(compile("KTypeBox", BOX), "Box"))
        .contains("@param <E> the type", "class Box<E> implements Iterator<E>", "List<E> list;")
        .contains("// Only for objects.", "(E[]) new Object[1]", "find(Object value)", "E next()")
        .doesNotContain("KType>", "KTypeBox<", "@Only", "@Template");
  }

  @Test
  void severalValuesAreAListOrAnArrayAndAMethodMayBePublicForObjectsAlone() throws IOException {
    String template =
        """
        @Template
        class KTypeEcho<KType> {
          @PublicForObjects
          public @Several List<KType> echo(@Several List<KType> values) {
            return values;
          }
        }
        """;
    Compilation compilation = compile("KTypeEcho", template);
    assertThat(generated(compilation, "Echo")).contains("  public List<E> echo(List<E> values)");
    assertThat(generated(compilation, "IntEcho")).contains("{\n  int[] echo(int[] values)");
  }

  @Test
  void nestedFormsGoInsideTheObjectForm() throws IOException {
    String template =
        """
        @Template(nested = true)
        public interface KTypeSink<KType> {
          KTypeSink<KType> put(KType value);
        }
        """;
    assertThat(generated(compile("KTypeSink", template), "Sink"))
        .contains("Sink<E> put(E value);", "  interface OfInt {\n    Sink.OfInt put(int value);")
        .contains("interface OfLong", "interface OfDouble");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int f(KType v) { return v.hashCode(); }               | has no member hashCode
          boolean f(KType[] a, KType v) { return a[0] == v; }   | does not compare
          void f(KType[] a) { a[0] = null; }                    | cannot be null
          KType f() { return null; }                            | cannot be null
          boolean f(KType v) { return v instanceof String; }    | instanceof
          static <KType extends Number> void f() {}             | no bound
          static <T, KType> void f() {}                         | first type parameter
          int KTYPE_MAX;                                        | would be left over
          /** A ktype. */ int documented;                       | would be left over
          """)
  void whatCannotBeExpandedIsAnErrorOnItsLine(String member, String message) {
    Compilation compilation =
        compile(
            "KTypeBad", "@Template\nclass KTypeBad<KType> {\n  int fine;\n  " + member + "\n}\n");
    assertThat(compilation.errors())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.getMessage(Locale.ROOT)).contains(message);
              assertThat(error.getLineNumber()).isEqualTo(HEADER.lines().count() + 4);
            });
  }

  @Test
  void nameWithoutPlaceholderIsRefused() {
    assertThat(compile("Plain", "@Template class Plain<KType> {}").errors().toString())
        .contains("name contains KType");
  }
}
