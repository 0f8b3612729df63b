package dev.jysh.jobs;

/** One place in a pipeline: a process, a stage on a thread, or a command that never started. */
interface Part {
    Progress progress();

    /** A part that was over before it began. */
    record Settled(Progress progress) implements Part {}
}
