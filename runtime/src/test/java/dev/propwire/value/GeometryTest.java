package dev.propwire.value;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest {
  @Test
  void printsTheStringForms() {
    assertThat(new Point(10, -20).toString()).isEqualTo("10,-20");
    assertThat(new Size(100, 200).toString()).isEqualTo("100x200");
    assertThat(new Rect(50, 60, 100, 200).toString()).isEqualTo("50,60,100x200");
    assertThat(new PointF(10, 0.1).toString()).isEqualTo("10,0.1");
    assertThat(new SizeF(1.05, 200).toString()).isEqualTo("1.05x200");
    assertThat(new RectF(-0.0, 0, 1e7, 1e-7).toString()).isEqualTo("-0,0,1E7x1E-7");
    assertThat(new Vector3D(0, 1, 0.1f).toString()).isEqualTo("0,1,0.1");
  }

  @Test
  void printsTheShortestDigitsOnEveryJdk() {
    assertThat(PointF.parse("2e23,1e23").toString()).isEqualTo("2E23,1E23");
  }

  @Test
  void readsSpacesAndSigns() {
    assertThat(Point.parse(" +10 ,\t-20 ")).isEqualTo(new Point(10, -20));
    assertThat(Size.parse("0 x 10")).isEqualTo(new Size(0, 10));
    assertThat(Rect.parse("1, 2, 3 x 4")).isEqualTo(new Rect(1, 2, 3, 4));
    assertThat(PointF.parse(".5 , 5.")).isEqualTo(new PointF(0.5, 5));
    assertThat(SizeF.parse("1e+2x0e999")).isEqualTo(new SizeF(100, 0));
    assertThat(RectF.parse("1, 2, 3.5 x -4E-1")).isEqualTo(new RectF(1, 2, 3.5, -0.4));
    assertThat(Vector3D.parse("0, 1, 2")).isEqualTo(new Vector3D(0, 1, 2));
  }

  @Test
  void extremeValuesReadBack() {
    Rect ints = new Rect(Integer.MIN_VALUE, Integer.MAX_VALUE, -1, 0);
    assertThat(Rect.parse(ints.toString())).isEqualTo(ints);
    RectF special = new RectF(Double.NaN, -0.0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    assertThat(special.toString()).isEqualTo("NaN,-0,Infinityx-Infinity");
    assertThat(RectF.parse(special.toString())).isEqualTo(special);
    SizeF doubles = new SizeF(Double.MIN_VALUE, Double.MAX_VALUE);
    assertThat(SizeF.parse(doubles.toString())).isEqualTo(doubles);
    Vector3D floats = new Vector3D(Float.MIN_VALUE, Float.MAX_VALUE, Float.NaN);
    assertThat(Vector3D.parse(floats.toString())).isEqualTo(floats);
  }

  @Test
  void randomBitPatternsReadBack() {
    Random random = new Random(1);
    for (int i = 0; i < 5_000; i++) {
      PointF point = new PointF(Double.longBitsToDouble(random.nextLong()), random.nextInt());
      assertThat(PointF.parse(point.toString())).isEqualTo(point);
      Vector3D vector =
          new Vector3D(Float.intBitsToFloat(random.nextInt()), random.nextFloat(), (float) i);
      assertThat(Vector3D.parse(vector.toString())).isEqualTo(vector);
    }
  }

  @Test
  void floatsAreRoundedOnce() {
    // Just above the midpoint of two floats; as a double it is the midpoint, and would round down.
    assertThat(Vector3D.parse("1.00000005960464477539062501,0,0").x()).isEqualTo(Math.nextUp(1f));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1",
        "1,",
        ",1",
        "1,2,3",
        "1x2",
        "1 2,3",
        "1d,2",
        "1f,2",
        "0x1p3,2",
        "1_0,2",
        "-,2",
        ".,2",
        "1e,2",
        "1e+,2",
        "e1,2",
        "--1,2",
        "1.2.3,4",
        "nan,1",
        "-NaN,1",
        "\u0661,2"
      })
  void refusesOtherForms(String text) {
    assertThat(assertThrows(IllegalArgumentException.class, () -> Point.parse(text)))
        .hasMessageThat()
        .endsWith("is not of the form \"10,20\"");
    assertThat(assertThrows(IllegalArgumentException.class, () -> PointF.parse(text)))
        .hasMessageThat()
        .endsWith("is not of the form \"10.5,20\"");
  }

  @Test
  void refusesNumbersThatDoNotFit() {
    assertThrows(IllegalArgumentException.class, () -> Point.parse("1.5,2"));
    assertThat(assertThrows(IllegalArgumentException.class, () -> Size.parse("2147483648x1")))
        .hasMessageThat()
        .isEqualTo("\"2147483648\" is out of range for an int");
    assertThrows(IllegalArgumentException.class, () -> PointF.parse("1e999,0"));
    assertThrows(IllegalArgumentException.class, () -> PointF.parse("1e-999,0"));
    assertThrows(IllegalArgumentException.class, () -> Vector3D.parse("0,0,1e39"));
  }

  @Test
  void quotesLittleOfALongInput() {
    String text = "9".repeat(100_000) + ",1";
    Exception e = assertThrows(IllegalArgumentException.class, () -> PointF.parse(text));
    assertThat(e.getMessage().length()).isLessThan(100);
  }
}
