package id.cadangan.mortality.store;

import id.cadangan.contracts.answers.Doubt;
import java.util.List;

/** What a PUT of a basis does, or would do, and what is doubtful in it. */
public record BasisChange(BasisIssue issue, List<Doubt> doubts) {}
