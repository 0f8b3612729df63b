package dev.jysh.lang.lib.strings;

import java.text.Normalizer;
import java.util.function.IntPredicate;

/** The classes of character behind {@code isdigit} and its kin, where Java has no equal. */
final class CharacterKinds {
    /** First and last of each run of characters that are digits without being decimal, such as "²" and "①". */
    private static final int[] OTHER_DIGITS = {
        0xB2, 0xB3, 0xB9, 0xB9, 0x1369, 0x1371, 0x19DA, 0x19DA, 0x2070, 0x2070, 0x2074, 0x2079, 0x2080, 0x2089, 0x2460,
        0x2468, 0x2474, 0x247C, 0x2488, 0x2490, 0x24EA, 0x24EA, 0x24F5, 0x24FD, 0x24FF, 0x24FF, 0x2776, 0x277E, 0x2780,
        0x2788, 0x278A, 0x2792, 0x10A40, 0x10A43, 0x10E60, 0x10E68, 0x11052, 0x1105A, 0x1F100, 0x1F10A
    };

    /** Ideographs that Unicode gives a numeric value. */
    private static final String HAN_NUMERALS = "㐅㒃㠪㭍一七万三九二五亖亿什仟仨伍佰億兆兩八六十千卄卅卌叁参參叄四壱壹幺廾廿弌弍弎弐拾捌柒漆玖百肆萬貮貳贰阡陆陌陸零";

    private CharacterKinds() {}

    /** Whether the text is not empty and every character passes. */
    static boolean all(String text, IntPredicate test) {
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (!test.test(c)) {
                return false;
            }
            i += Character.charCount(c);
        }
        return !text.isEmpty();
    }

    static boolean isDigit(int c) {
        for (int i = 0; i < OTHER_DIGITS.length && OTHER_DIGITS[i] <= c; i += 2) {
            if (c <= OTHER_DIGITS[i + 1]) {
                return true;
            }
        }
        return Character.isDigit(c);
    }

    static boolean isNumeric(int c) {
        int type = Character.getType(c);
        return type == Character.DECIMAL_DIGIT_NUMBER
                || type == Character.LETTER_NUMBER
                || type == Character.OTHER_NUMBER
                || (type == Character.OTHER_LETTER && isHanNumeral(c));
    }

    static boolean isAlphanumeric(int c) {
        return Character.isLetter(c) || isNumeric(c);
    }

    private static boolean isHanNumeral(int c) {
        return HAN_NUMERALS.contains(Normalizer.normalize(Character.toString(c), Normalizer.Form.NFC));
    }
}
