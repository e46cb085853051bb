/** The routes of lookups: the tariffs and other tables that formulas call. */
package id.cadangan.mortality.lookups;
