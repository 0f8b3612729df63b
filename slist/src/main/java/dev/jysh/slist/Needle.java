package dev.jysh.slist;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** ASCII text, found in undecoded bytes by Horspool's method. */
final class Needle {
    private final byte[] text;
    private final byte[] fold = new byte[256];
    private final int[] skip = new int[256];
    private final boolean hasExoticCases;

    Needle(String ascii, boolean ignoreCase) {
        for (int b = 0; b < fold.length; b++) {
            fold[b] = (byte) (ignoreCase && b >= 'A' && b <= 'Z' ? b + ('a' - 'A') : b);
        }
        text = ascii.getBytes(StandardCharsets.US_ASCII);
        Arrays.fill(skip, text.length);
        boolean exotic = false;
        for (int i = 0; i < text.length; i++) {
            text[i] = fold[text[i]];
            exotic |= ignoreCase && "iks".indexOf(text[i]) >= 0;
            if (i < text.length - 1) {
                skip[text[i]] = text.length - 1 - i;
            }
        }
        for (int b = 'A'; b <= 'Z'; b++) {
            skip[b] = skip[fold[b]];
        }
        hasExoticCases = exotic;
    }

    /** False if the block has one of the four letters outside ASCII that match i, k or s when case is ignored. */
    boolean canSearch(Block block) {
        if (block.ascii || !hasExoticCases) {
            return true;
        }
        byte[] bytes = block.bytes;
        for (int i = 1; i < bytes.length; i++) {
            if (bytes[i] < 0) {
                int pair = (bytes[i - 1] & 0xFF) << 8 | (bytes[i] & 0xFF);
                // U+0130, U+0131, U+017F, and the end of U+212A.
                if (pair == 0xC4B0 || pair == 0xC4B1 || pair == 0xC5BF || pair == 0x84AA) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The offset of the next occurrence, or -1. */
    int find(byte[] bytes, int from) {
        byte[] wanted = text;
        byte[] folded = fold;
        int[] skips = skip;
        int last = wanted.length - 1;
        byte lastByte = wanted[last];
        for (int at = from + last; at < bytes.length; ) {
            int b = bytes[at] & 0xFF;
            if (folded[b] == lastByte) {
                int matched = 1;
                while (matched <= last && folded[bytes[at - matched] & 0xFF] == wanted[last - matched]) {
                    matched++;
                }
                if (matched > last) {
                    return at - last;
                }
            }
            at += skips[b];
        }
        return -1;
    }
}
