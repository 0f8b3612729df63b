package dev.jysh.lang;

import dev.jysh.lang.eval.Globals;
import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.syntax.Dialect;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.Task;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assertions;

/** Top-level variables in which a test runs code. */
final class Session {
    final RecordingHost host = new RecordingHost(Path.of("/"));
    final Globals globals;
    final Scope scope;
    private final @Nullable Dialect dialect;

    Session() {
        this(new Globals(), null);
    }

    Session(Globals globals, @Nullable Dialect dialect) {
        this.globals = globals;
        this.dialect = dialect;
        scope = globals.scope(new Task(host));
    }

    /** The value of the last statement, or None. */
    Object run(String code) {
        Source source = new Source("job.jysh", code);
        Object value = null;
        for (Stmt statement : Parser.statements(source, dialect)) {
            value = scope.run(source, statement);
        }
        return None.or(value);
    }

    PyException failure(String code) {
        RuntimeException thrown = Assertions.assertThrows(RuntimeException.class, () -> run(code));
        return Objects.requireNonNull(Errors.translate(thrown)).exception();
    }
}
