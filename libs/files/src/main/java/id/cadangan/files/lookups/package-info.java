/** Lookups from JSON and from spreadsheets, and back into files. */
package id.cadangan.files.lookups;
