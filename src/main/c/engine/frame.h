/* The functions that Frame.java imports. */

static inline int32_t frame_kind(int32_t argument) {
    return frame->arguments[argument].kind;
}

static inline int64_t frame_integer(int32_t argument) {
    return frame->arguments[argument].integer;
}

static inline int32_t frame_scale(int32_t argument) {
    return frame->arguments[argument].scale;
}

static inline double frame_real(int32_t argument) {
    return frame->arguments[argument].real;
}

static inline int32_t frame_length(int32_t argument) {
    return frame->arguments[argument].length;
}

static inline void frame_copy(int32_t argument, void *bytes) {
    const Cell *cell = &frame->arguments[argument];
    check_range(0, cell->length, TEAVM_ARRAY_LENGTH(bytes));
    memcpy(TEAVM_ARRAY_DATA(bytes, char), cell->bytes, cell->length);
}

static inline void frame_put_integer(int32_t kind, int64_t value, int32_t scale) {
    frame->answer = (Cell){.kind = kind, .integer = value, .scale = scale};
}

static inline void frame_put_double(double value) {
    frame->answer = (Cell){.kind = CELL_DOUBLE, .real = value};
}

static inline void frame_put_bytes(int32_t kind, void *bytes, int32_t start, int32_t length) {
    check_range(start, length, TEAVM_ARRAY_LENGTH(bytes));
    frame->answer = (Cell){.kind = kind, .bytes = TEAVM_ARRAY_DATA(bytes, char) + start, .length = length};
}
