package dev.jysh.lang.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads the parameters of one {@code def} or {@code lambda}. */
final class ParameterParser {
    private final Lexer lexer;
    private final ExpressionParser expressions;
    private final List<Parameter> parameters = new ArrayList<>();
    private Parameter.Kind kind = Parameter.Kind.ORDINARY;
    private boolean slashSeen;
    private boolean defaultSeen;

    ParameterParser(Lexer lexer, ExpressionParser expressions) {
        this.lexer = lexer;
        this.expressions = expressions;
    }

    /** Reads up to and with the closer. Only in parentheses can a parameter have an annotation. */
    List<Parameter> read(String closer) {
        while (!lexer.at(closer)) {
            if (kind == Parameter.Kind.KEYWORD_REST) {
                throw lexer.error(lexer.peek(), "arguments cannot follow var-keyword argument");
            } else if (lexer.at("/")) {
                slash(lexer.take());
            } else if (lexer.at("*")) {
                star(lexer.take(), closer);
            } else {
                kind = lexer.accept("**") ? Parameter.Kind.KEYWORD_REST : kind;
                parameter(kind, closer);
            }
            if (!lexer.accept(",")) {
                break;
            }
        }
        lexer.expect(closer);
        return parameters;
    }

    private void slash(Token slash) {
        if (slashSeen) {
            throw lexer.error(slash, "/ may appear only once");
        } else if (kind != Parameter.Kind.ORDINARY) {
            throw lexer.error(slash, "/ must be ahead of *");
        } else if (parameters.isEmpty()) {
            throw lexer.error(slash, "at least one argument must precede /");
        }
        slashSeen = true;
        for (int i = 0; i < parameters.size(); i++) {
            Parameter p = parameters.get(i);
            parameters.set(
                    i,
                    new Parameter(
                            p.start(),
                            p.end(),
                            p.name(),
                            Parameter.Kind.POSITIONAL_ONLY,
                            p.annotation(),
                            p.defaultValue()));
        }
    }

    private void star(Token star, String closer) {
        if (kind != Parameter.Kind.ORDINARY) {
            throw lexer.error(star, "* argument may appear only once");
        }
        kind = Parameter.Kind.KEYWORD_ONLY;
        if (lexer.peek().kind() == Token.Kind.NAME) {
            parameter(Parameter.Kind.REST, closer);
            return;
        }
        Lexer.Mark afterStar = lexer.mark();
        if (!lexer.accept(",") || lexer.at(closer) || lexer.at("**")) {
            throw lexer.error(star, "named arguments must follow bare *");
        }
        lexer.reset(afterStar);
    }

    private void parameter(Parameter.Kind own, String closer) {
        Token name = lexer.name();
        for (Parameter earlier : parameters) {
            if (earlier.name().equals(name.text())) {
                throw lexer.error(name, "duplicate argument '" + name.text() + "' in function definition");
            }
        }
        Expr annotation = closer.equals(")") && lexer.accept(":") ? expressions.expression() : null;
        Expr defaultValue = lexer.accept("=") ? expressions.expression() : null;
        if (defaultValue != null && (own == Parameter.Kind.REST || own == Parameter.Kind.KEYWORD_REST)) {
            throw lexer.error(
                    defaultValue,
                    (own == Parameter.Kind.REST ? "var-positional" : "var-keyword")
                            + " argument cannot have default value");
        } else if (defaultValue == null && defaultSeen && own == Parameter.Kind.ORDINARY) {
            throw lexer.error(name, "non-default argument follows default argument");
        }
        defaultSeen |= defaultValue != null;
        parameters.add(new Parameter(name.start(), lexer.offset(), name.text(), own, annotation, defaultValue));
    }
}
