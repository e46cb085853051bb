package id.cadangan.tests.upgrade;

import id.cadangan.tests.harness.Stack;
import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.Suite;

/** Opens what each release stored, and then takes the last of those stacks to later models. */
@Suite
@SelectClasses({ReleasedDataChecks.class, ModelChangeChecks.class})
class UpgradeIT {
    @AfterSuite
    static void stop() {
        Stack.closeShared();
    }
}
