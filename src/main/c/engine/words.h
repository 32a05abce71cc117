/* The inner loops of LongArithmetic.java, which need products of 128 bits. Every word is unsigned. */

typedef unsigned __int128 DoubleWord;

static inline uint64_t *words_under(void *array, int32_t at, void *other) {
    check_range(at, TEAVM_ARRAY_LENGTH(other), TEAVM_ARRAY_LENGTH(array));
    return TEAVM_ARRAY_DATA(array, uint64_t) + at;
}

/* Adds factor × other to the words from `at` on, and gives the carry. */
static inline int64_t java_add_multiple(void *array, int32_t at, void *other, uint64_t factor) {
    uint64_t *words = words_under(array, at, other);
    uint64_t carry = 0;
    for (int32_t i = 0, count = TEAVM_ARRAY_LENGTH(other); i < count; i++) {
        DoubleWord sum = (DoubleWord)TEAVM_ARRAY_AT(other, uint64_t, i) * factor + words[i] + carry;
        words[i] = sum;
        carry = sum >> 64;
    }
    return carry;
}

/* Subtracts it, and gives the borrow. */
static inline int64_t java_subtract_multiple(void *array, int32_t at, void *other, uint64_t factor) {
    uint64_t *words = words_under(array, at, other);
    uint64_t borrow = 0;
    for (int32_t i = 0, count = TEAVM_ARRAY_LENGTH(other); i < count; i++) {
        DoubleWord product = (DoubleWord)TEAVM_ARRAY_AT(other, uint64_t, i) * factor + borrow;
        borrow = (uint64_t)(product >> 64) + __builtin_sub_overflow(words[i], (uint64_t)product, &words[i]);
    }
    return borrow;
}

/* A quotient's next word or one more, from the top three words of the rest and the top two of the divisor. */
static inline int64_t java_estimate_digit(uint64_t top, uint64_t second, uint64_t third, uint64_t divisor,
                                          uint64_t next) {
    require(divisor >> 63, "divisor not normalized");
    DoubleWord head = (DoubleWord)top << 64 | second;
    uint64_t digit = top >= divisor ? UINT64_MAX : head / divisor;
    DoubleWord rest = head - (DoubleWord)digit * divisor;
    for (; rest >> 64 == 0 && (DoubleWord)digit * next > (rest << 64 | third); rest += divisor)
        digit--;
    return digit;
}
