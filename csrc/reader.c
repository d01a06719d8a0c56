#include "reader.h"

#include "decode.h"

rfc_format rfc_plain_format(int type, long long first, long long stride) {
    if (type < RFC_FLOAT64 || type > RFC_INT16 || first < 0 || stride < 1) {
        return (rfc_format){0};
    }
    size_t width = stored_width(type);
    return (rfc_format){.start = (long long)((size_t)first * width),
                        .stride = (long long)((size_t)stride * width),
                        .gain = 1,
                        .type = type};
}

int rfc_reader_open(reader *r, int kernel_id, const void *samples, long long first, long long count,
                    const rfc_format *format) {
    const kernel *chosen = rfc_kernel_by_id(kernel_id);
    int type = format->type;
    if (chosen == NULL || type < RFC_FLOAT64 || type > RFC_UINT64 || first < 0 || count < 0 ||
        format->start < 0 || format->stride < 1 || (samples == NULL && count > 0) ||
        !__builtin_isfinite(format->gain) || !__builtin_isfinite(format->offset)) {
        return 0;
    }
    size_t stride = (size_t)format->stride;
    int has_scale = format->gain != 1 || format->offset != 0;
    r->kernel = chosen;
    r->decoded_type = decoded_type(type);
    r->typed = &chosen->types[r->decoded_type];
    r->width = stored_width(r->decoded_type);
    r->samples = count > 0 ? (const char *)samples + format->start + (size_t)first * stride : NULL;
    r->encoding = (encoding){stride, type, format->big_endian != 0};
    /* Adding -0 changes nothing, not even -0. */
    r->scaling =
        (scaling){type == RFC_UINT32 ? 0x1p31 : 0, format->gain, has_scale ? format->offset : -0.0};
    r->is_scaled = has_scale || type == RFC_UINT32;
    r->is_in_place = type == r->decoded_type && !r->encoding.is_swapped && stride == r->width &&
                     ((uintptr_t)r->samples & (r->width - 1)) == 0;
    return 1;
}

double rfc_read_value(const reader *r, size_t index) {
    union {
        double f64;
        float f32;
        int32_t i32;
        int16_t i16;
    } sample = {0};
    decode_one(r->samples + index * r->encoding.stride, r->encoding.type, r->encoding.is_swapped,
               &sample);
    switch (r->decoded_type) {
    case RFC_FLOAT64:
        return scaled_real(&r->scaling, sample.f64);
    case RFC_FLOAT32:
        return scaled_real(&r->scaling, sample.f32);
    case RFC_INT32:
        return scaled_whole(&r->scaling, sample.i32);
    default:
        return scaled_whole(&r->scaling, sample.i16);
    }
}

const void *rfc_read_decoded(const reader *r, size_t first, size_t count, void *space) {
    const char *from = r->samples + first * r->encoding.stride;
    if (r->is_in_place) {
        return from;
    }
    r->kernel->decode(&r->encoding, from, count, space);
    return space;
}

void rfc_read_values(const reader *r, size_t first, size_t count, double *values, void *space) {
    r->typed->scale(rfc_read_decoded(r, first, count, space), count, &r->scaling, values);
}

/* Scaling keeps or reverses the order of samples, so only the two extremes need it. */
int rfc_read_extremes(const reader *r, size_t first, size_t count, double extremes[2],
                      void *space) {
    double ends[2];
    if (!r->typed->extremes(rfc_read_decoded(r, first, count, space), count, &r->scaling, ends)) {
        return 0;
    }
    extremes[0] = ends[r->scaling.gain < 0];
    extremes[1] = ends[!(r->scaling.gain < 0)];
    return __builtin_isfinite(ends[0]) && __builtin_isfinite(ends[1]);
}

/* Blocks start small, so that a find close by costs little. */
size_t rfc_read_within(const reader *r, size_t first, size_t end, double min, double max,
                       void *space) {
    for (size_t length = WORD; first < end; length = length < BLOCK ? 2 * length : BLOCK) {
        size_t stop = end - first > length ? first + length : end;
        double extremes[2];
        if (rfc_read_extremes(r, first, stop - first, extremes, space) && extremes[0] >= min &&
            extremes[1] <= max) {
            first = stop;
        }
        for (; first < stop; first++) {
            double value = rfc_read_value(r, first);
            if (!(value >= min && value <= max)) {
                return first;
            }
        }
    }
    return end;
}
