#include <rfc.h>
#include <stdio.h>

int main(void) {
    rfc_point signal[18] = {{-2}, {1}, {-3}, {5}, {-1}, {3}, {-4}, {4}, {-2}};
    rfc_points points = {.data = signal, .capacity = 18, .size = 9};
    rfc_cycles cycles = {.data = (rfc_cycle[9]){{0}}, .capacity = 9};
    if (rfc_count_points(RFC_METHOD_ASTM, 0, &points, &cycles) != RFC_OK) return 1;
    if (rfc_treat_residue(RFC_RES_HALFCYCLES, 0, &points, &cycles) != RFC_OK) return 1;
    for (rfc_cycle *c = cycles.data; c < cycles.data + cycles.size; c++)
        printf("%g from %g to %g\n", c->count, c->from, c->to);
}
