#ifndef RFC_COMPENSATED_H
#define RFC_COMPENSATED_H

/* The carry keeps what rounding loses, so that the error does not grow with the signal. */
static inline void add_compensated(double *sum, double *carry, double term) {
    double next = *sum + term;
    double term_part = next - *sum;
    *carry += (*sum - (next - term_part)) + (term - term_part);
    *sum = next;
}

#endif
