package dev.jysh.builtins.running;

import dev.jysh.jobs.ThisProcess;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Wall-clock and processor time since it was made, that of finished programs included. */
final class Timer {
    private static final List<String> UNITS = List.of("s", "ms", "µs", "ns");

    private final long start = System.nanoTime();
    private final ThisProcess.CpuTime before = ThisProcess.cpuTime();

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    String report() {
        double wall = seconds();
        ThisProcess.CpuTime now = ThisProcess.cpuTime();
        double user = (now.user() - before.user()) / 1e6;
        double system = (now.system() - before.system()) / 1e6;
        return "CPU times: user " + text(user) + ", sys: " + text(system) + ", total: " + text(user + system)
                + "\nWall time: " + text(wall);
    }

    /** To three figures, in the unit that suits it. */
    static String text(double seconds) {
        int unit = 0;
        double amount = seconds;
        while (amount > 0 && amount < 1 && unit < UNITS.size() - 1) {
            amount *= 1000;
            unit++;
        }
        return new BigDecimal(amount)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString() + " " + UNITS.get(unit);
    }
}
