/* Prints the damage-equivalent load, for m = 4 and one cycle, of the doubles on standard input. */
#include <math.h>
#include <rfc.h>
#include <stdio.h>

int main(void) {
    static _Alignas(64) char scratch[RFC_SCRATCH_BYTES];
    static double block[65536], residue[10000 + RFC_HEADROOM];
    rfc_power_sum power = {.exponent = 4};
    rfc_totals totals = {.cursor.kernel = rfc_fastest_kernel(),
                         .residue = residue, .residue_capacity = 10000 + RFC_HEADROOM,
                         .sums = &power, .sum_count = 1};
    for (size_t n; (n = fread(block, sizeof(double), 65536, stdin)) > 0;) {
        int status = rfc_feed(&totals, block, 0, (long long)n, 1, RFC_FLOAT64, scratch);
        if (status != RFC_OK) {
            fprintf(stderr, "status %d at sample %lld\n", status, totals.cursor.samples);
            return 1;
        }
    }
    if (ferror(stdin)) {
        perror("standard input");
        return 1;
    }
    double sum = (power.sum + power.carry) * pow(power.reference, 4);
    for (long long i = 1; i < totals.residue_size; i++)
        sum += 0.5 * pow(residue[i] - residue[i - 1], 4); /* the residue, as half cycles */
    printf("%.10f\n", pow(sum, 0.25));
}
