package dev.jysh.profiles;

/** The first line of every stored file: {@code jysh KIND VERSION}. */
final class Header {
    static final int VERSION = 1;

    private Header() {}

    static String of(String kind) {
        return "jysh " + kind + " " + VERSION;
    }

    /** Whether a first line is that of a later format, which this release must neither read nor change. */
    static boolean isNewer(String line, String kind) {
        String start = "jysh " + kind + " ";
        if (!line.startsWith(start)) {
            return false;
        }
        long version = 0;
        for (int i = start.length(); i < line.length() && version <= VERSION; i++) {
            int digit = Character.digit(line.charAt(i), 10);
            if (digit < 0) {
                break;
            }
            version = version * 10 + digit;
        }
        return version > VERSION;
    }
}
