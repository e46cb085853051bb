package id.cadangan.mortality.store;

import id.cadangan.contracts.answers.Doubt;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.events.AssumptionEvent.TableChanged;
import java.util.List;

/**
 * What storing a table comes to.
 *
 * @param table the newest version afterwards
 * @param changed false if that version was there already
 * @param bases the versions that bases gain from it
 */
public record TableChange(TableChanged table, boolean changed, List<BasisChanged> bases, List<Doubt> doubts) {}
