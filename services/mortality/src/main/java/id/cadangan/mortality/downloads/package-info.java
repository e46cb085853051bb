/** Stored tables and lookups as files. */
package id.cadangan.mortality.downloads;
