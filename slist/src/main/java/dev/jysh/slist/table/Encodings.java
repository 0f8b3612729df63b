package dev.jysh.slist.table;

import dev.jysh.slist.Fields;
import dev.jysh.text.Utf8;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads again, in the encoding that it was saved in, text that was taken for UTF-8. */
final class Encodings {
    private Encodings() {}

    /** The text in a given encoding, or in the Unicode one that its first bytes show; without a byte-order mark. */
    static String decode(String captured, @Nullable Charset given) {
        Charset charset = given != null ? given : detect(captured);
        String text = charset == null ? captured : strictly(Utf8.encode(captured), charset);
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(
                    text.startsWith("PK")
                            ? "this is a zip file, such as a spreadsheet, not text; save it as CSV"
                            : "this is not text: it holds NUL bytes");
        }
        int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
        return text.substring(0, end).replace("\uFEFF", "");
    }

    /** The text as Windows-1252, if nothing in it outside ASCII is UTF-8. */
    static String legacy(String text) {
        if (text.codePoints().anyMatch(c -> c >= 0x80 && !Utf8.isRawByte(c))) {
            return text;
        }
        // Western words have an accent here and there. Whole words outside ASCII are another script's code page.
        Matcher foreign = Pattern.compile("[^\\x00-\\x7F]{4}").matcher(text);
        if (foreign.find()) {
            throw new IllegalArgumentException(
                    "line "
                            + Fields.split(text.substring(0, foreign.start()), "\n")
                                    .size()
                            + " is neither UTF-8 nor Windows-1252; name the encoding, as in encoding='cp1251' or encoding='gbk'");
        }
        return strictly(Utf8.encode(text), Charset.forName("windows-1252"));
    }

    private static @Nullable Charset detect(String captured) {
        byte[] head = Utf8.encode(captured.substring(0, Math.min(captured.length(), 256)));
        if (head.length < 4) {
            return null;
        }
        int first = ByteBuffer.wrap(head).getInt();
        if (first == 0xFFFE0000 || first == 0x0000FEFF) {
            return Charset.forName("UTF-32");
        } else if (first >>> 16 == 0xFFFE || first >>> 16 == 0xFEFF) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length / 4 && Math.min(zeros[0], zeros[1]) <= head.length / 32) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return null;
    }

    private static String strictly(byte[] bytes, Charset charset) {
        ByteBuffer input = ByteBuffer.wrap(bytes);
        try {
            return charset.newDecoder().decode(input).toString();
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException(
                    "byte " + input.position() + " is not " + charset.name()
                            + " text; name the encoding, as in encoding='cp850'",
                    e);
        }
    }
}
