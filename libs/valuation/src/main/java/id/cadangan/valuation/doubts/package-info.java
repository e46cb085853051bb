/** The values of a basis or a product that are allowed but hardly meant. */
package id.cadangan.valuation.doubts;
