package id.cadangan.tests;

import id.cadangan.tests.access.AccessChecks;
import id.cadangan.tests.access.LimitsChecks;
import id.cadangan.tests.calc.ValueChecks;
import id.cadangan.tests.contracts.ContractsChecks;
import id.cadangan.tests.corrections.CorrectionChecks;
import id.cadangan.tests.corrections.ReversalChecks;
import id.cadangan.tests.files.FilesChecks;
import id.cadangan.tests.files.InterruptedImportChecks;
import id.cadangan.tests.files.SnapshotChecks;
import id.cadangan.tests.harness.Stack;
import id.cadangan.tests.intake.AssumptionsChecks;
import id.cadangan.tests.intake.IntakeChecks;
import id.cadangan.tests.products.AsSoldChecks;
import id.cadangan.tests.runs.ListingChecks;
import id.cadangan.tests.runs.LiveBookChecks;
import id.cadangan.tests.runs.MovementChecks;
import id.cadangan.tests.runs.ProofChecks;
import id.cadangan.tests.runs.WhatIfChecks;
import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.Suite;

/** Most checks, on one stack. The first three need it clean, and the last two leave a book that would slow the others. */
@Suite
@SelectClasses({
    ReversalChecks.class,
    SnapshotChecks.class,
    ContractsChecks.class,
    ProofChecks.class,
    MovementChecks.class,
    CorrectionChecks.class,
    WhatIfChecks.class,
    AssumptionsChecks.class,
    IntakeChecks.class,
    ValueChecks.class,
    AsSoldChecks.class,
    FilesChecks.class,
    AccessChecks.class,
    LimitsChecks.class,
    ListingChecks.class,
    LiveBookChecks.class,
    InterruptedImportChecks.class
})
class SharedStackIT {
    @AfterSuite
    static void stop() {
        Stack.closeShared();
    }
}
