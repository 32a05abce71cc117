/* Java's checks. The engine catches no failure of one, so each abandons the call. */

/* The server keeps 512 kB of its stack in reserve for code that does not ask how deep it is. */
#define STACK_BYTES (128 * 1024)

#define CLASS_INITIALIZED 1

static uintptr_t stack_limit;

static inline void require(bool holds, const char *otherwise) {
    if (__builtin_expect(!holds, false))
        abandon(BROKEN, otherwise);
}

static inline void *checked_reference(void *object) {
    require(object != NULL, "null reference");
    return object;
}

static inline int32_t checked_index(int32_t index, void *array) {
    require((uint32_t)index < (uint32_t)TEAVM_ARRAY_LENGTH(array), "index out of bounds");
    return index;
}

static inline void check_range(int32_t start, int32_t length, int32_t size) {
    require(start >= 0 && length >= 0 && length <= size - start, "range out of bounds");
}

static inline int32_t checked_sign(int32_t index) {
    require(index >= 0, "index out of bounds");
    return index;
}

static inline void *checked_cast(void *object, void *type, int32_t (*accepts)(TeaVM_Class *, TeaVM_Class *)) {
    require(object == NULL || accepts(type, TEAVM_CLASS_OF(object)), "failed cast");
    return object;
}

/* Out of line, or the compiler copies initializers into the methods that wait for them. */
static __attribute__((noinline, cold)) void set_class_up(void (*initializer)()) {
    initializer();
}

static inline void check_class(TeaVM_Class *type, void (*initializer)()) {
    if (__builtin_expect(!(type->flags & CLASS_INITIALIZED), false))
        set_class_up(initializer);
}

#define teavm_initializeClass check_class
#define teavm_nullCheck checked_reference
#define teavm_checkBounds checked_index
#define teavm_checkUpperBound checked_index
#define teavm_checkLowerBound checked_sign
#define teavm_checkcast checked_cast
#define teavm_printWString(text)
#define abort() abandon(BROKEN, "uncaught exception")

/* TeaVM's, with a check of the depth. Every method that can recurse has such a frame. */
#undef TEAVM_ALLOC_STACK
#define TEAVM_ALLOC_STACK(roots)                                                                                       \
    if (__builtin_expect((uintptr_t)__builtin_frame_address(0) < stack_limit, false))                                  \
        abandon(OUT_OF_STACK, "");                                                                                     \
    struct {                                                                                                           \
        TeaVM_StackFrame header;                                                                                       \
        void *data[(roots)];                                                                                           \
    } teavm_shadowStack;                                                                                               \
    teavm_shadowStack.header.next = teavm_stackTop;                                                                    \
    teavm_shadowStack.header.size = (roots);                                                                           \
    teavm_stackTop = &teavm_shadowStack.header

/* A method without a frame notes its calls here. Nothing reads this, so the compiler drops the stores. */
static struct { TeaVM_StackFrame header; } teavm_shadowStack;
