package dev.jysh.profiles;

/**
 * One input in the history.
 *
 * @param id what tells this entry from all others, in every shell
 * @param number its place in the file, from 1; 0 if it is not in the file, or was not read from there
 * @param startMillis when it began, since the epoch; 0 if unknown
 * @param directory where it began; empty if unknown
 * @param status its exit status, or {@link #UNKNOWN} if it is still running, was imported, or its shell was killed
 * @param durationMillis how long it ran, or {@link #UNKNOWN}
 */
public record HistoryEntry(
        long id, int number, long startMillis, String directory, String command, int status, long durationMillis) {
    public static final int UNKNOWN = -1;

    public boolean failed() {
        return status > 0;
    }

    HistoryEntry finished(int exitStatus, long millis) {
        return new HistoryEntry(id, number, startMillis, directory, command, exitStatus, millis);
    }
}
