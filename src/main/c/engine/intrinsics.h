/* The arithmetic and the array operations that Intrinsics.java imports. */

/* The least integer divided by -1 would raise SIGFPE, as would a division by zero. */
#define DIVISION(name, type)                                                                                           \
    static inline type java_divide_##name(type dividend, type divisor) {                                               \
        require(divisor != 0, "division by zero");                                                                     \
        return divisor == -1 ? -dividend : dividend / divisor;                                                         \
    }                                                                                                                  \
    static inline type java_remainder_##name(type dividend, type divisor) {                                            \
        require(divisor != 0, "division by zero");                                                                     \
        return divisor == -1 ? 0 : dividend % divisor;                                                                 \
    }

DIVISION(int, int32_t)
DIVISION(long, int64_t)

static inline int32_t java_to_int(double value) {
    return isnan(value) ? 0 : value >= 0x1p31 ? INT32_MAX : value <= -0x1p31 ? INT32_MIN : (int32_t)value;
}

static inline int64_t java_to_long(double value) {
    return isnan(value) ? 0 : value >= 0x1p63 ? INT64_MAX : value <= -0x1p63 ? INT64_MIN : (int64_t)value;
}

static inline void java_unreachable(void) {
    abandon(BROKEN, "unknown constant of an enum");
}

static inline int64_t java_multiply_high(int64_t a, int64_t b) {
    return (__int128)a * b >> 64;
}

static inline int32_t java_leading_zeros(int64_t bits) {
    return bits == 0 ? 64 : __builtin_clzll(bits);
}

static inline int32_t java_trailing_zeros(int64_t bits) {
    return bits == 0 ? 64 : __builtin_ctzll(bits);
}

/* Every format asks for its base to the power 1, and a connection's first use of libm costs it several page faults. */
#define pow(base, exponent) ((exponent) == 1 ? (base) : pow(base, exponent))

static inline double java_scale(double value, int32_t power) {
    return scalbn(value, power);
}

/* TeaVM's own hides the outer array from the collector while it makes the rows. */
static __attribute__((unused)) void *java_nested_arrays(TeaVM_Class *type, const int32_t *lengths, int32_t depth) {
    TEAVM_ALLOC_STACK(1);
    TEAVM_CALL_SITE(-1);
    TEAVM_GC_ROOT_RELEASE(0);
    void *array = java_new_array(type, lengths[0]);
    TEAVM_GC_ROOT(0, array);
    for (int32_t i = 0; depth > 1 && i < lengths[0]; i++) {
        void *row = java_nested_arrays(type->itemType, lengths + 1, depth - 1);
        TEAVM_ARRAY_AT(array, void *, i) = row;
    }
    TEAVM_RELEASE_STACK;
    return array;
}

static inline char16_t java_char_at(void *string, int32_t index) {
    TeaVM_Array *chars = ((TeaVM_String *)string)->characters;
    return TEAVM_ARRAY_AT(chars, char16_t, checked_index(index, chars));
}

static inline void java_copy(void *from, int32_t start, void *to, int32_t at, int32_t length) {
    TeaVM_Class *item = TEAVM_CLASS_OF(checked_reference(from))->itemType;
    TeaVM_Class *target_item = TEAVM_CLASS_OF(checked_reference(to))->itemType;
    require(item != NULL && target_item != NULL, "copy of what is no array");
    bool references = teavm_primitiveKind(item) == 0;
    require(references ? teavm_primitiveKind(target_item) == 0 : item == target_item, "copy between unlike arrays");
    check_range(start, length, TEAVM_ARRAY_LENGTH(from));
    check_range(at, length, TEAVM_ARRAY_LENGTH(to));
    size_t size = item_bytes(TEAVM_CLASS_OF(from));
    size_t header = array_header(size);
    memmove((char *)to + header + at * size, (char *)from + header + start * size, length * size);
}
