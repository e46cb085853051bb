/**
 * Internal, stage 2: benefits, premiums and expenses become legs. A leg is amounts by month, a condition on the lives, a
 * timing and a column of the run-off. Nothing here recurses over time.
 */
package id.cadangan.actuarial.internal.flows;
