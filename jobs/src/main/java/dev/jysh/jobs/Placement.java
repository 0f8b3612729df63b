package dev.jysh.jobs;

/**
 * Where a new process stands in job control.
 *
 * @param group the process group to join, {@link #NEW_GROUP} or {@link #SHELLS_GROUP}
 * @param terminal the descriptor of the terminal that the group takes before the program runs, or {@link #NO_TERMINAL}
 * @param ignoredSignals a mask of signals to ignore beyond those that every child ignores
 */
record Placement(int group, int terminal, long ignoredSignals) {
    static final int NEW_GROUP = 0;
    static final int SHELLS_GROUP = -1;
    static final int NO_TERMINAL = -1;
}
