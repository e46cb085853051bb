/** Internal: premiums and reserve methods, which choose the legs and the premiums that count and leave months to others. */
package id.cadangan.actuarial.internal.methods;
