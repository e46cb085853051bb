package id.cadangan.valuation.calculation;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.documents.TableDocument;

/**
 * What a calculation request may name.
 *
 * @param tables for a basis given in place; the built-in tables stand behind these
 * @param lookups for the formulas of a product, or of a basis given in place
 * @param bases as the model takes them, because a stored basis has pinned the versions of its tables and lookups
 */
public record StoredDocuments(
        Lookup<TableDocument> tables,
        Lookup<LookupDocument> lookups,
        Lookup<ProductDocument> products,
        Lookup<Basis> bases) {}
