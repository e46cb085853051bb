/** Formulas, written as in a spreadsheet, which size benefits and premiums and adjust a basis policy by policy. */
package id.cadangan.actuarial.formula;
