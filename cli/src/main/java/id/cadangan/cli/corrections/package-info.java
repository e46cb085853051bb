/** What every change to the book goes through: a preview, a reason and a confirmation. */
package id.cadangan.cli.corrections;
