package id.cadangan.pricing.intake;

import java.util.List;

/** A CDI event, fired inside the intake transaction: the decisions on the records that name an import. */
public record ImportedRows(List<DecidedEvent> decidedEvents) {}
