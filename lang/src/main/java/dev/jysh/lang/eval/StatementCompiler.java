package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the statements of one layout into steps. */
final class StatementCompiler {
    private final Source source;
    private final Layout layout;
    private final ExpressionCompiler expressions;

    StatementCompiler(Source source, Layout layout) {
        this.source = source;
        this.layout = layout;
        expressions = new ExpressionCompiler(source, layout);
    }

    Step[] block(List<Stmt> statements) {
        Step[] steps = new Step[statements.size()];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = compile(statements.get(i));
        }
        return steps;
    }

    List<Reading> readings(List<Stmt> statements) {
        List<Reading> readings = new ArrayList<>();
        for (Stmt statement : statements) {
            readings.add(new Reading(statement, compile(statement), layout.globals()));
        }
        return List.copyOf(readings);
    }

    Step compile(Stmt statement) {
        Place place = new Place(source, statement);
        if (statement instanceof Stmt.Hosted hosted) {
            return new Hosted.Statement(place, (HostedStatement) hosted.action(), readings(hosted.readings()));
        } else if (statement instanceof Stmt.Expression expression) {
            return new SimpleSteps.Evaluate(place, expressions.compile(expression.value()));
        } else if (statement instanceof Stmt.Assign assign) {
            return assignment(place, assign);
        } else if (statement instanceof Stmt.Augmented augmented) {
            Target target = expressions.target(augmented.target());
            Operation operation =
                    Operation.of(place, augmented.operator(), true, target, expressions.compile(augmented.value()));
            int draftSlot =
                    target instanceof Variables.Local ? layout.draftSlot(((Expr.Name) augmented.target()).name()) : -1;
            boolean drafts = draftSlot >= 0 || (target instanceof Variables.Global global && global.hasCell());
            if (drafts && augmented.operator() == BinaryOperator.ADD) {
                return new Append(place, target, operation, draftSlot);
            }
            return target instanceof Parts.Keyed part
                    ? new SimpleSteps.Update(place, part, operation)
                    : new SimpleSteps.Assign(place, target, operation);
        } else if (statement.isCompound()) {
            return compound(
                    new Place(source, place.start(), Math.min(place.end(), source.lineEnd(place.start()))), statement);
        } else if (statement instanceof Stmt.Return leave) {
            return new SimpleSteps.Leave(place, expressions.orNone(leave.value()));
        } else if (statement instanceof Stmt.Break || statement instanceof Stmt.Continue) {
            return new SimpleSteps.Leave(
                    place, new Constant(statement instanceof Stmt.Break ? Step.BREAK : Step.CONTINUE));
        } else if (statement instanceof Stmt.Raise raise) {
            return new Raise(place, optional(raise.exception()), optional(raise.cause()));
        } else if (statement instanceof Stmt.Assert check) {
            Node[] message = check.message() == null ? new Node[0] : new Node[] {expressions.compile(check.message())};
            return new SimpleSteps.Assert(place, expressions.compile(check.condition()), message);
        }
        return new Blocks.Group(place, severalOrNone(place, statement).toArray(new Step[0]));
    }

    private @Nullable Node optional(@Nullable Expr expr) {
        return expr == null ? null : expressions.compile(expr);
    }

    /** All targets but the last take the value as it passes, from left to right. */
    private Step assignment(Place place, Stmt.Assign assign) {
        Node value = expressions.compile(assign.value());
        int last = assign.targets().size() - 1;
        for (Expr target : assign.targets().subList(0, last)) {
            value = new Logic.Walrus(expressions.target(target), value);
        }
        return new SimpleSteps.Assign(place, expressions.target(assign.targets().get(last)), value);
    }

    private List<Step> severalOrNone(Place place, Stmt statement) {
        List<Step> steps = new ArrayList<>();
        if (statement instanceof Stmt.Delete delete) {
            for (Expr target : delete.targets()) {
                steps.add(new SimpleSteps.Delete(place, expressions.target(target)));
            }
        } else if (statement instanceof Stmt.Annotated annotated) {
            if (annotated.value() != null) {
                steps.add(new SimpleSteps.Assign(
                        place, expressions.target(annotated.target()), expressions.compile(annotated.value())));
            }
            if (layout.isTop()) {
                steps.add(new SimpleSteps.Evaluate(place, expressions.compile(annotated.annotation())));
            }
        } else if (statement instanceof Stmt.Import modules) {
            for (Stmt.Alias module : modules.modules()) {
                steps.add(new SimpleSteps.Evaluate(place, new Imports.Value(module.name(), null)));
                steps.add(bind(
                        place,
                        module.variable(),
                        new Imports.Value(module.alias() == null ? module.variable() : module.name(), null)));
            }
        } else if (statement instanceof Stmt.ImportFrom from) {
            for (Stmt.Alias member : from.names()) {
                steps.add(bind(place, member.variable(), new Imports.Value(from.module(), member.name())));
            }
            if (from.names().isEmpty()) {
                steps.add(new Imports.Star(place, from.module()));
            }
        }
        return steps;
    }

    private Step bind(Place place, String name, Node value) {
        return new SimpleSteps.Assign(place, layout.resolve(name, place), value);
    }

    /** The place is its first line. */
    private Step compound(Place place, Stmt statement) {
        if (statement instanceof Stmt.If choice) {
            return new Blocks.If(
                    place, expressions.compile(choice.condition()), block(choice.body()), block(choice.otherwise()));
        } else if (statement instanceof Stmt.While loop) {
            return new Blocks.While(
                    place, expressions.compile(loop.condition()), block(loop.body()), block(loop.otherwise()));
        } else if (statement instanceof Stmt.For loop) {
            return new Blocks.For(
                    place,
                    expressions.target(loop.target()),
                    expressions.iterable(loop.iterable()),
                    block(loop.body()),
                    block(loop.otherwise()));
        } else if (statement instanceof Stmt.With with) {
            Target target = with.target() == null ? null : expressions.target(with.target());
            return new Guards.With(place, expressions.compile(with.context()), target, block(with.body()));
        } else if (statement instanceof Stmt.Try attempt) {
            return attempt(place, attempt);
        }
        Stmt.Def def = (Stmt.Def) statement;
        Node function = expressions.function(def, def.name(), def.parameters(), def.returns(), def.body());
        for (int i = def.decorators().size() - 1; i >= 0; i--) {
            Expr decorator = def.decorators().get(i);
            function = new Calls.Plain(
                    new Place(source, decorator), expressions.compile(decorator), new Node[] {function});
        }
        return bind(place, def.name(), function);
    }

    private Step attempt(Place place, Stmt.Try attempt) {
        Step[] guarded = block(attempt.body());
        if (!attempt.handlers().isEmpty()) {
            List<Guards.Handler> handlers = new ArrayList<>();
            for (Stmt.Handler handler : attempt.handlers()) {
                Place own = handler.type() == null ? place : new Place(source, handler.type());
                Target name = handler.name() == null ? null : layout.resolve(handler.name(), own);
                handlers.add(new Guards.Handler(own, optional(handler.type()), name, block(handler.body())));
            }
            guarded = new Step[] {new Guards.Catch(place, guarded, handlers, block(attempt.otherwise()))};
        }
        return attempt.cleanup().isEmpty() ? guarded[0] : new Guards.Finally(place, guarded, block(attempt.cleanup()));
    }
}
