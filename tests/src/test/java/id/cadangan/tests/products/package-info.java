/** Products with formulas, lookups, terms in months and ratings, through the whole platform. */
package id.cadangan.tests.products;
