package dev.jysh.lang.lib.io;

import dev.jysh.lang.format.StringRepr;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyType;
import dev.jysh.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** An encoding together with what to do about text or bytes that it cannot express. */
final class Codec {
    private static final Set<String> HANDLERS =
            Set.of("strict", "ignore", "replace", "surrogateescape", "backslashreplace", "xmlcharrefreplace");

    private final String name;
    private final Charset charset;
    private final String errors;
    private final boolean marked;

    private Codec(String name, Charset charset, String errors, boolean marked) {
        this.name = name;
        this.charset = charset;
        this.errors = errors;
        this.marked = marked;
    }

    /** Takes Python's names for the encoding and the error handler. */
    static Codec of(String name, String errors) {
        if (!HANDLERS.contains(errors)) {
            throw Errors.of(Errors.LOOKUP_ERROR, "unknown error handler name '" + errors + "'");
        }
        String plain = name.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
        return switch (plain.replace("-", "")) {
            case "utf8", "u8", "utf", "locale" -> new Codec(name, StandardCharsets.UTF_8, errors, false);
            case "utf8sig" -> new Codec(name, StandardCharsets.UTF_8, errors, true);
            case "utf16" -> new Codec(name, StandardCharsets.UTF_16LE, errors, true);
            case "utf32" -> new Codec(name, Charset.forName("UTF-32LE"), errors, true);
            default -> new Codec(name, charset(name, plain), errors, false);
        };
    }

    /** That of the standard streams, through which any bytes pass. */
    static Codec standard() {
        return new Codec("utf-8", StandardCharsets.UTF_8, "surrogateescape", false);
    }

    private static Charset charset(String name, String plain) {
        for (String spelling : List.of(plain, plain.replace("-", ""), plain.replaceFirst("-(?=[lb]e$)", ""), name)) {
            if (spelling.matches("\\w[\\w.-]*") && Charset.isSupported(spelling)) {
                return Charset.forName(spelling);
            }
        }
        throw Errors.of(Errors.LOOKUP_ERROR, "unknown encoding: " + name);
    }

    String name() {
        return name;
    }

    String errors() {
        return errors;
    }

    /** Whether a file in this encoding starts with a byte-order mark. */
    boolean isMarked() {
        return marked;
    }

    /** A decoder for bytes that start at the beginning of a file, or else somewhere inside it. */
    CharsetDecoder decoder(boolean atStart) {
        boolean readsOrder = marked && atStart && charset.equals(StandardCharsets.UTF_16LE);
        return (readsOrder ? Charset.forName("x-UTF-16LE-BOM") : charset).newDecoder();
    }

    /** Decodes all that it can. Unless the input has ended, an unfinished character stays in it. */
    CharBuffer decode(CharsetDecoder decoder, ByteBuffer in, boolean ended) {
        CharBuffer out = CharBuffer.allocate(in.remaining() * (errors.equals("backslashreplace") ? 4 : 1) + 2);
        for (CoderResult result = decoder.decode(in, out, false);
                result.isError() || (ended && in.hasRemaining());
                result = decoder.decode(in, out, false)) {
            int length = result.isError() ? result.length() : in.remaining();
            if (errors.equals("strict") || errors.equals("xmlcharrefreplace")) {
                throw undecodable(in, length, !result.isError());
            }
            out.put(errors.equals("replace") ? "\uFFFD" : "");
            for (int i = 0; i < length; i++) {
                int bad = in.get() & 0xFF;
                if (errors.equals("surrogateescape")) {
                    out.put((char) (0xDC00 | bad));
                } else if (errors.equals("backslashreplace")) {
                    out.put(StringRepr.escape(bad));
                }
            }
        }
        return out.flip();
    }

    byte[] encode(String text) {
        if (charset.equals(StandardCharsets.UTF_8) && !hasSurrogate(text)) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        CharsetEncoder encoder = charset.newEncoder();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CharBuffer in = CharBuffer.wrap(text);
        ByteBuffer part = ByteBuffer.allocate(1024);
        while (in.hasRemaining()) {
            CoderResult result = encoder.encode(in, part.clear(), true);
            out.write(part.array(), 0, part.position());
            if (result.isError()) {
                out.writeBytes(substitute(text, in.position()));
                in.position(in.position() + result.length());
            }
        }
        return out.toByteArray();
    }

    private static boolean hasSurrogate(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private byte[] substitute(String text, int at) {
        int c = text.codePointAt(at);
        if (errors.equals("surrogateescape") && Utf8.isRawByte(c)) {
            return new byte[] {(byte) c};
        }
        String replacement = switch (errors) {
            case "ignore" -> "";
            case "replace" -> "?";
            case "backslashreplace" -> StringRepr.escape(c);
            case "xmlcharrefreplace" -> "&#" + c + ";";
            default -> throw unencodable(text, at);
        };
        return replacement.getBytes(charset);
    }

    private PyError undecodable(ByteBuffer in, int length, boolean cutShort) {
        int at = in.position();
        int first = in.get(at) & 0xFF;
        String what = length == 1
                ? "byte 0x" + StringRepr.escape(first).substring(2) + " in position " + at
                : "bytes in position " + at + "-" + (at + length - 1);
        String reason = charset.equals(StandardCharsets.UTF_8)
                ? cutShort
                        ? "unexpected end of data"
                        : first < 0xC2 || first > 0xF4 ? "invalid start byte" : "invalid continuation byte"
                : cutShort ? "truncated data" : outOfRange("illegal encoding");
        return error(Errors.UNICODE_DECODE_ERROR, "decode " + what, at, length, reason);
    }

    private PyError unencodable(String text, int from) {
        CharsetEncoder encoder = charset.newEncoder();
        long count = text.substring(from)
                .codePoints()
                .takeWhile(c -> !encoder.canEncode(Character.toString(c)))
                .count();
        int at = text.codePointCount(0, from);
        String what = count == 1
                ? "character '" + StringRepr.escape(text.codePointAt(from)) + "' in position " + at
                : "characters in position " + at + "-" + (at + count - 1);
        return error(Errors.UNICODE_ENCODE_ERROR, "encode " + what, at, count, outOfRange("surrogates not allowed"));
    }

    private PyError error(PyType type, String action, long start, long length, String reason) {
        PyError error = Errors.of(type, "'" + title() + "' codec can't " + action + ": " + reason);
        Map.of("encoding", title(), "start", start, "end", start + length, "reason", reason)
                .forEach(error.exception()::put);
        return error;
    }

    private String outOfRange(String forUnicode) {
        return switch (title()) {
            case "ascii" -> "ordinal not in range(128)";
            case "latin-1" -> "ordinal not in range(256)";
            case "charmap" -> "character maps to <undefined>";
            default -> forUnicode;
        };
    }

    private String title() {
        String java = charset.name().toLowerCase(Locale.ROOT);
        return switch (java) {
            case "us-ascii" -> "ascii";
            case "iso-8859-1" -> "latin-1";
            default -> charset.newEncoder().maxBytesPerChar() == 1 ? "charmap" : java.replaceFirst("[lb]e$", "-$0");
        };
    }
}
