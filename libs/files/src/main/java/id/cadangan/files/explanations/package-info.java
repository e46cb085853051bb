/** The explanation of a reserve as a workbook, whose own formulas arrive at the same figure. */
package id.cadangan.files.explanations;
