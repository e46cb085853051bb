/**
 * Internal: the formula language. A text is parsed into {@link id.cadangan.actuarial.internal.formula.Syntax}, which is
 * compiled for its document into arithmetic on {@link id.cadangan.actuarial.internal.formula.Inputs}, and can reach nothing else.
 */
package id.cadangan.actuarial.internal.formula;
