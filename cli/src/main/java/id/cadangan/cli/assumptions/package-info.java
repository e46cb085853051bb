/** Listing, storing and archiving tables, lookups, bases and products. */
package id.cadangan.cli.assumptions;
