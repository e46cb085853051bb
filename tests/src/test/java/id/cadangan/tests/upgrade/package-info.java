/** What an earlier release stored, and a change of the model, on this build. */
package id.cadangan.tests.upgrade;
