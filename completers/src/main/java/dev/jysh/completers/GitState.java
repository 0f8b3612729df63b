package dev.jysh.completers;

/** How a file can differ, told from the two letters of {@code git status}: the index's and the working tree's. */
enum GitState {
    STAGED,
    UNSTAGED,
    UNTRACKED,
    CONFLICTED;

    boolean fits(String code) {
        return switch (this) {
            case STAGED -> " ?".indexOf(code.charAt(0)) < 0;
            case UNSTAGED -> " ?".indexOf(code.charAt(1)) < 0;
            case UNTRACKED -> code.equals("??");
            case CONFLICTED -> code.contains("U") || code.equals("AA") || code.equals("DD");
        };
    }

    String describe(String code) {
        return switch (CONFLICTED.fits(code) ? 'U' : code.charAt(this == STAGED ? 0 : 1)) {
            case 'U' -> "conflicted";
            case '?' -> "untracked";
            case 'A' -> "added";
            case 'D' -> "deleted";
            default -> "modified";
        };
    }
}
