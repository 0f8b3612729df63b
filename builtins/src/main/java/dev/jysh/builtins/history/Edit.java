package dev.jysh.builtins.history;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.builtins.base.UserFile;
import dev.jysh.lang.eval.PyFunction;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.value.Py;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Macro;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "edit",
        header = "Edit inputs, a macro, a function, a variable's text or a file, and then run the result.",
        customSynopsis = "%edit [-p] [-x] [-n LINE] [RANGE... | NAME | FILE]",
        description = {
            "With no argument it starts empty. A macro is changed and not run. A file runs only if its name ends in"
                    + " `.jysh` or `.py`. Nothing runs if the editor fails, as vi does after `:cq`. `x = %edit` gives"
                    + " the text.",
            "The editor is the option Shell.editor, or $VISUAL, $EDITOR or vi."
        },
        footer = {"%edit 4-7", "%edit -p"})
final class Edit extends Builtin {
    /** What the last call edited: a file, or else a text, which may be a macro's. */
    private static final class Previous {
        volatile @Nullable Subject subject;
    }

    private record Subject(
            @Nullable UserFile file, String text, @Nullable String macro) {}

    @Option(names = "-p", description = "Go on with what the last %edit left.")
    boolean previous;

    @Option(names = "-x", description = "Do not run the result.")
    boolean editOnly;

    @Option(names = "-n", paramLabel = "LINE", description = "Start at this line.")
    int line;

    @Override
    protected boolean takesOptionsAnywhere() {
        return true;
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Previous last = call.session().slot(Previous.class, Previous::new);
        Operands.atMost(previous ? 0 : operands.size(), operands);
        Subject subject = previous ? last.subject : subject(call, operands);
        if (subject == null) {
            throw new Failure("nothing has been edited yet");
        }
        last.subject = subject;
        UserFile file = subject.file();
        if (file != null) {
            requireSuccess(new Editor(call.runner()).edit(file.path(), line));
            boolean script = file.name().endsWith(".jysh") || file.name().endsWith(".py");
            return script && !editOnly && file.exists() ? call.runner().run(new Source(file.name(), file.read())) : 0;
        }
        String text = editText(call, subject, last);
        if (Listing.isAssigned(call)) {
            call.give(text);
        }
        if (subject.macro() != null) {
            call.scope().assign(subject.macro(), new Macro(text));
            return 0;
        }
        return editOnly ? 0 : call.runner().runAsTyped(text);
    }

    private String editText(Invocation call, Subject subject, Previous last) {
        String folder = call.state().environment().getOrDefault("TMPDIR", "/tmp");
        try {
            Path path = Files.createTempFile(call.state().directories().resolve(folder), "jysh-edit-", ".jysh");
            UserFile draft = new UserFile(OsPath.text(path), path);
            draft.write(subject.text(), false);
            int status;
            try {
                status = new Editor(call.runner()).edit(path, line);
            } catch (RuntimeException abandoned) {
                // After Ctrl-Z the editor is still at work on the draft, which must stay.
                last.subject = new Subject(draft, "", null);
                call.warn("nothing will run; %edit -p goes on with " + draft.name());
                throw abandoned;
            }
            String text = draft.read();
            last.subject = new Subject(null, text, subject.macro());
            Files.delete(path);
            requireSuccess(status);
            return text;
        } catch (IOException e) {
            throw Failure.cannot("keep a draft in", folder, e);
        }
    }

    private static void requireSuccess(int status) {
        if (status != 0) {
            throw new Failure("the editor ended with status " + status + ", so nothing ran");
        }
    }

    private static Subject subject(Invocation call, List<String> operands) {
        if (operands.stream().allMatch(Range::isRange)) {
            return new Subject(null, Input.script(new Inputs(call.session()).select(operands)), null);
        }
        Operands.atMost(1, operands);
        String name = operands.get(0);
        Object value = call.scope().find(name);
        if (value == null && name.matches("_\\d{1,9}")) {
            value = call.session().exchanges().results().get(Long.valueOf(name.substring(1)));
        } else if (value == null && name.equals("_")) {
            value = call.session().exchanges().latest(0);
        }
        if (value == null) {
            return new Subject(UserFile.named(call, name), "", null);
        } else if (value instanceof Macro macro) {
            return new Subject(null, macro.text(), name);
        }
        String text = value instanceof PyFunction function
                ? (function.isLambda() ? name + " = " : "") + function.sourceText() + "\n"
                : Py.text(value);
        if (text == null && Py.isCallable(value)) {
            throw new Failure(name + " is built in, and has no source to edit");
        }
        return new Subject(null, text != null ? text : name + " = " + Py.repr(value) + "\n", null);
    }
}
