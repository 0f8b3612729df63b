package dev.jysh.lang.value;

/** The base of a host's own ways out, such as sh's {@code exit}: no {@code except} catches one, but {@code finally} runs. */
public abstract class HostSignal extends RuntimeException {
    private static final long serialVersionUID = 1;

    protected HostSignal(String reason) {
        super(reason, null, false, false);
    }
}
