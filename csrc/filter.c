#include "kernel.h"
#include "private/rfc_filter.h"

long long rfc_filter(int kernel, double *values, long long count, double *filter) {
    const struct kernel *chosen = rfc_kernel_by_id(kernel);
    double pending = filter[RFC_FILTER_PENDING];
    if (chosen == NULL || count < 0 || !(pending >= 0 && pending < RFC_FILTER_GROUP)) {
        return -1;
    }
    chosen->filter(filter, values, (size_t)count);
    return count;
}
