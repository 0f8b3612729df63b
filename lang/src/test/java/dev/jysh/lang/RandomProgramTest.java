package dev.jysh.lang;

import dev.jysh.lang.value.Py;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded random expressions must give what they give in CPython. */
class RandomProgramTest {
    private static final int CASES = 4000;

    private final Random random = new Random(20_261_221);

    @TempDir
    Path scratch;

    private void assertAgreement(Supplier<String> lines) throws IOException, InterruptedException {
        // Each line prints its own text first, so that a difference can be traced.
        String program = Stream.generate(lines)
                .limit(CASES)
                .map(line -> "print(" + Py.repr(line) + ", end=' -> ')\n" + line + "\n")
                .collect(Collectors.joining());
        Programs.assertSameOutput(
                Programs.run(program),
                Programs.runInPython(List.of(program), scratch).get(0));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String integer() {
        int bits = Integer.parseInt(pick("3", "8", "31", "32", "53", "62", "63", "64", "65", "130", "1100"));
        BigInteger size = random.nextBoolean()
                ? new BigInteger(bits, random)
                : BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(5) - 2));
        return "(" + pick("", "-") + size + ")";
    }

    private String real() {
        double value = switch (random.nextInt(3)) {
            case 0 -> (random.nextInt(200) - 100) / 8.0;
            case 1 -> random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            default -> Double.longBitsToDouble(random.nextLong());
        };
        return "float('" + value + "')";
    }

    private String number() {
        return random.nextBoolean() ? integer() : real();
    }

    private String bound() {
        return random.nextInt(4) == 0
                ? pick("", "None", "10**20", "-10**20")
                : Integer.toString(random.nextInt(21) - 10);
    }

    private String slice() {
        return "[" + bound() + ":" + bound() + pick("", ":" + bound()) + "]";
    }

    @Test
    void intArithmetic() throws IOException, InterruptedException {
        assertAgreement(() -> integer()
                + (random.nextInt(5) == 0
                        ? pick(" << ", " >> ", " ** ") + random.nextInt(70)
                        : pick(" + ", " - ", " * ", " / ", " // ", " % ", " & ", " | ", " ^ ", " < ", " == ")
                                + integer()));
    }

    @Test
    void mixedArithmetic() throws IOException, InterruptedException {
        assertAgreement(
                () -> number() + pick(" + ", " - ", " * ", " / ", " // ", " % ", " <= ", " == ", " > ") + number());
    }

    @Test
    void conversions() throws IOException, InterruptedException {
        assertAgreement(() -> pick(
                        "int(%s)",
                        "float(%s)",
                        "round(%s)",
                        "round(%s, 3)",
                        "round(%s, -2)",
                        "float(%s).hex()",
                        "(%s).as_integer_ratio()",
                        "divmod(%s, -7)")
                .formatted(number()));
    }

    @Test
    void slicing() throws IOException, InterruptedException {
        assertAgreement(() -> pick("list(range(%d))", "tuple(range(%d))", "range(3, %d * 3, 2)", "'a😀béc𝄞def'[:%d]")
                        .formatted(random.nextInt(10))
                + slice());
    }

    @Test
    void changingSlices() throws IOException, InterruptedException {
        assertAgreement(() -> "x = list(range(" + random.nextInt(10) + ")); "
                + pick("del x" + slice(), "x" + slice() + " = 'abcd'[:" + random.nextInt(5) + "]") + "; x");
    }

    @Test
    void orderOfSets() throws IOException, InterruptedException {
        Supplier<String> items = () -> random.ints(1 + random.nextInt(24), -40, 200)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", "));
        assertAgreement(() -> pick("{%s}", "set([%s])").formatted(items.get())
                + pick("", " | {%s}", " & {%s}", " - {%s}", " ^ {%s}", ".union([%s])")
                        .formatted(items.get()));
    }
}
