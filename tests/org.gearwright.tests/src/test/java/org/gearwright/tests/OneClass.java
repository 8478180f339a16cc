package org.gearwright.tests;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** What {@code releng/test} runs. Arguments: a class, and a method's name or an empty word. */
public final class OneClass {
    private static final int TRACE_LINES = 12;
    private static final Logger JQWIK = Logger.getLogger("net.jqwik");

    private OneClass() {}

    public static void main(String[] args) {
        JQWIK.setLevel(Level.WARNING);
        // A selector of a method would need its parameters' types.
        PostDiscoveryFilter named = test -> FilterResult.includedIf(args[1].isEmpty() || isMethod(test, args[1]));
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(args[0]))
                                .filters(named)
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        summary.printFailuresTo(out, TRACE_LINES);
        long passed = summary.getTestsSucceededCount();
        long failed = summary.getTotalFailureCount();
        long skipped = summary.getTestsAbortedCount() + summary.getTestsSkippedCount();
        out.println((passed + failed == 0 ? "No test ran: " : "") + passed + " passed, " + failed + " failed, "
                + skipped + " skipped");
        System.exit(failed == 0 && passed > 0 ? 0 : 1);
    }

    private static boolean isMethod(TestDescriptor test, String name) {
        return test.getSource().orElse(null) instanceof MethodSource method
                && method.getMethodName().equals(name);
    }
}
